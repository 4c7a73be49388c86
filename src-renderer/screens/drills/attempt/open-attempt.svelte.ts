import type {
  AttemptSnapshot,
  AttemptUpdate,
} from '../../../../src-main/app/drills/live-attempt.ts';
import type { Move } from '../../../../src-main/drills/moves.ts';
import type { Poll } from '../../../../src-main/operator/monitor/counters.ts';
import type { ConsoleEntry } from '../../../../src-main/operator/console/console.ts';
import type { Board, Briefing } from '../../../../src-main/drills/trainee-view.ts';
import type { NetworkState } from '../../../../src-main/graph/network-state.ts';
import { Network } from '../../../../src-main/graph/network.ts';
import { call, on } from '../../../api.ts';
import { errorText } from '../../../ui/toasts.svelte.ts';
import type { MoveForm } from './forms.ts';
import { observedState } from './observed.ts';

/** A link, a router, or the traffic from one router `to` another, all by index. */
export type Focus = { kind: 'link'; index: number } | { kind: 'node'; index: number; to?: number };

/** An author playing a variant, to record its model solution. */
export interface Rehearsal {
  strikeAt: number;
  keep(): Promise<void>;
  discard(): Promise<void>;
}

interface Ending {
  timeIsUp(): void;
  stopped(reason: string): void;
}

/** A drill being worked: what the trainee has been shown, and what they are looking at. */
export class OpenAttempt {
  readonly id: string;
  readonly briefing: Briefing;
  readonly network: Network;
  readonly rehearsal: Rehearsal | undefined;

  at = $state(0);
  playing = $state(false);
  speed = $state(1);
  finished = $state(false);
  scoring = $state(false);
  board: Board;
  polls: Poll[] = $state.raw([]);
  transcript: (ConsoleEntry & { refused?: boolean })[];

  focus: Focus | undefined = $state.raw();
  dock: 'console' | 'links' | 'routers' | 'traffic' = $state('console');
  form: MoveForm | undefined = $state.raw();
  /** What is in the console's prompt. */
  line = $state('');

  readonly poll: Poll = $derived(this.polls[this.polls.length - 1]);
  readonly state: NetworkState;

  private readonly stops: (() => void)[];

  constructor(
    id: string,
    snapshot: AttemptSnapshot,
    rehearsal: Rehearsal | undefined,
    ending: Ending,
  ) {
    this.id = id;
    this.briefing = snapshot.briefing;
    this.network = new Network(snapshot.briefing.scenario);
    this.rehearsal = rehearsal;
    this.board = $state.raw(snapshot.board);
    this.transcript = $state.raw(snapshot.transcript);
    this.state = $derived(observedState(this.network, this.poll, this.board.configured));
    this.receive(snapshot);
    this.stops = [
      on('attempts.update', (update) => {
        if (update.id !== id) return;
        this.receive(update);
        if (update.finished) ending.timeIsUp();
      }),
      on('attempts.stopped', (event) => event.id === id && ending.stopped(event.reason)),
      on('attempts.changed', (event) => {
        if (event.id === id && !this.scoring)
          ending.stopped('The attempt was ended in another window.');
      }),
    ];
  }

  get pausable(): boolean {
    return this.briefing.mode === 'practice';
  }

  async control(playback: { playing?: boolean; speed?: number }): Promise<void> {
    await call('attempts.control', { id: this.id, ...playback });
  }

  async skip(seconds: number): Promise<void> {
    await call('attempts.wait', { id: this.id, seconds });
  }

  /** Throws what to tell the trainee, if the move is not possible. */
  async make(move: Move): Promise<void> {
    const exchange = await call('attempts.move', { id: this.id, move });
    this.transcript = [...this.transcript, exchange];
    if (move.type === 'command') this.dock = 'console';
  }

  /** A line that was typed. Its refusal is printed under it. */
  async enter(command: string): Promise<void> {
    await this.make({ type: 'command', command }).catch((error) => {
      const lines = errorText(error).split('\n');
      this.transcript = [...this.transcript, { at: this.at, command, lines, refused: true }];
    });
  }

  /** Practice waits for a trainee who looks away. */
  async lookAway(): Promise<void> {
    const live = this.stops.length > 0 && !this.scoring;
    if (live && this.pausable && this.playing) await this.control({ playing: false });
  }

  close(): void {
    for (const stop of this.stops.splice(0)) stop();
  }

  private receive({ at, playing, speed, finished, board, polls }: AttemptUpdate): void {
    Object.assign(this, { at, playing, speed, finished });
    if (board) this.board = board;
    const fresh = polls.filter((poll) => poll.at > (this.polls.at(-1)?.at ?? -1));
    if (fresh.length > 0) this.polls = [...this.polls, ...fresh];
  }
}
