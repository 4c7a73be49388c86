import type { NeighborChannel } from './channel.ts';
import type { Hello } from './messages.ts';
import { briefly, findMismatch, inFull, type Mismatch } from './mismatch.ts';
import type { InterfacePlan } from './plan.ts';

/** Ignores a neighbour's hellos while they do not fit the interface, and tells the log why. */
export class HelloFilter {
  private readonly channel: NeighborChannel;
  /** The neighbour's last hello, if it was ignored. */
  private ignored: Hello | undefined;
  private explained = false;

  constructor(channel: NeighborChannel) {
    this.channel = channel;
  }

  /** Why its hellos are being ignored, if they are. */
  mismatch(plan: InterfacePlan): Mismatch | undefined {
    return this.ignored && findMismatch(plan, this.channel.settings, this.ignored);
  }

  /** One bad hello may just have crossed a change at both ends. A second shows that it is meant. */
  accepts(plan: InterfacePlan, hello: Hello): boolean {
    const { channel, ignored } = this;
    const mismatch = findMismatch(plan, channel.settings, hello);
    const repeated =
      ignored?.helloInterval === hello.helloInterval &&
      ignored.deadInterval === hello.deadInterval &&
      this.mismatch(plan)?.neighbor === mismatch?.neighbor;
    this.ignored = mismatch && hello;
    if (!mismatch) return true;
    if (!repeated) {
      this.explained = false;
      channel.log((us, them) => `${us} ignored a hello from ${them}: ${briefly(mismatch)}.`);
    } else if (!this.explained && channel.context.now >= 0) {
      // Nothing that is said before time 0 reaches the log.
      this.explained = true;
      channel.log(
        (us, them) => `${us} can have no adjacency with ${them}: ${inFull(mismatch, us, them)}.`,
      );
    }
    return false;
  }

  /** After a change at this end, a mismatch that remains is worth another line. */
  explainAgain(): void {
    this.explained = false;
  }

  forget(): void {
    this.ignored = undefined;
  }
}
