import { Gallager } from './gallager.ts';
import type { MethodMessage, Lines } from '../messages.ts';
import type { Candidate } from '../route.ts';
import type { Choice } from '../scheme.ts';

/** Less than this part of a router's traffic is what rounding leaves of a cancelled line. */
const RESIDUE = 1e-9;

/**
 * Segall's rerouting algorithm, section III. The next hops are his sons: real ones while there is
 * flow, and otherwise one that is adopted. Initialization (III.C) is the scheme's first round.
 */
export class Segall extends Gallager {
  /** What the fathers have cancelled, and have opened but is not yet extended, in this cycle. */
  private cancelledBps = 0;
  private openedBps = 0;
  /** f and k₀, once this router has rerouted. */
  private rerouted: { flowsBps: number[]; best: number } | undefined;

  protected override joined(): void {
    this.cancelledBps = this.openedBps = 0;
    this.rerouted = undefined;
  }

  /** λ (7): the least over the sons, and the unblocked neighbours that have reported by now. */
  protected override compMD([son]: readonly Candidate[]): number {
    const considered = this.candidates(this.links).filter(
      ({ port, report }) =>
        report.round === son.report.round && (this.shares[port] > 0 || !report.blocked),
    );
    return this.best(considered).marginal;
  }

  protected override receiveMethodMessage(_: number, message: MethodMessage): void {
    if (message.kind === 'cancel') this.cancelledBps += message.bps;
    if (message.kind !== 'extend') return;
    this.openedBps += message.bps;
    // A new father does not hold its λ back, so its lines may come after this router has rerouted.
    this.extend();
  }

  /** Steps A(vi) to A(ix), and B(iv) to B(vi): cancel, reroute, extend. */
  protected override compFlow(choice: Choice | undefined): void {
    this.finish();
    if (!choice) return;
    const { shares, trafficBps } = this;
    const keptBps = trafficBps - this.cancelledBps;
    const remainingBps = shares.map((share) =>
      keptBps > RESIDUE * trafficBps ? share * keptBps : 0,
    );

    const reroutes = !choice.settled && remainingBps.some((bps) => bps > 0);
    const flowsBps = reroutes ? this.shiftToBest(remainingBps, choice) : remainingBps;
    if (reroutes) this.stepSize?.moved(remainingBps, flowsBps);
    const best = choice.best.port;
    shares.forEach((share, port) => {
      const movedBps = port === best ? 0 : remainingBps[port] - flowsBps[port];
      this.sendLines(port, 'cancel', share * this.cancelledBps + movedBps);
    });

    this.rerouted = { flowsBps, best };
    this.extend(flowsBps[best] - remainingBps[best]);
  }

  /** Step A(viii): lines that are new here, or were rerouted here, all go on through k₀. */
  private extend(reroutedBps = 0): void {
    if (!this.rerouted) return;
    const { flowsBps, best } = this.rerouted;
    if (!this.heard(best)) return;
    flowsBps[best] += this.openedBps;
    this.sendLines(best, 'extend', reroutedBps + this.openedBps);
    this.openedBps = 0;
    // A router whose one son stays the best has nothing to change, whatever passes through it.
    if (this.shares[best] === 1 && this.nextHops.length === 1) return;
    this.install(flowsBps.some((bps) => bps > 0) ? flowsBps : this.only(best));
  }

  private sendLines(port: number, kind: Lines['kind'], bps: number): void {
    const { destination, round } = this;
    if (bps > 0) this.instance.send(port, { kind, destination, round, bps });
  }
}
