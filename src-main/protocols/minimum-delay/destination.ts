import { Verdict, type Purpose } from './messages.ts';
import type { Scheme } from './scheme.ts';
import type { RoundInitiator } from './instance.ts';

/** Without traffic there is nothing to upset, so a few rounds at once shorten the paths. */
const MAX_IDLE_ROUNDS = 6;

export interface TurnListener {
  /** The destination's balance round is over. */
  turnTaken(settled: boolean): void;
}

/** A router as a destination: it alone opens the rounds for itself, and sees each one end. */
export class Destination implements RoundInitiator {
  /** True if the last round was a balance round, and found the delay constraint to hold. */
  settled = false;

  private readonly route: Scheme;
  private idleRoundsLeft = 0;
  private turn: { opened: boolean; listener: TurnListener } | undefined;

  constructor(route: Scheme) {
    this.route = route;
  }

  get hasTraffic(): boolean {
    return this.route.instance.context.trafficBps(this.route.destination) > 0;
  }

  /** Recovery never waits: its round replaces whichever is under way. */
  requested(above: number): void {
    this.idleRoundsLeft = MAX_IDLE_ROUNDS;
    this.open(above + 1, 'repair');
  }

  /** Runs one balance round, as soon as any other has ended. */
  takeTurn(listener: TurnListener): void {
    this.turn = { opened: false, listener };
    if (!this.route.active) this.continueTurn();
  }

  cancelTurn(): void {
    this.turn = undefined;
  }

  completed(verdict: Verdict): void {
    const balanced = this.route.own?.purpose === 'balance';
    this.settled = balanced && verdict === Verdict.settled;
    const shortenIdlePaths =
      !balanced && verdict === Verdict.unsettled && !this.hasTraffic && this.idleRoundsLeft-- > 0;
    if (shortenIdlePaths || verdict === Verdict.urgent) this.open(this.route.round + 1, 'repair');
    else this.continueTurn();
  }

  private continueTurn(): void {
    const { turn } = this;
    if (!turn) return;
    if (turn.opened) {
      this.turn = undefined;
      turn.listener.turnTaken(this.settled);
    } else {
      turn.opened = true;
      this.open(this.route.round + 1, 'balance');
    }
  }

  private open(round: number, purpose: Purpose): void {
    this.settled = false;
    this.route.open(round, purpose);
  }
}
