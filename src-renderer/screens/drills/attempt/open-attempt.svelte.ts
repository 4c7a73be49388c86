import type {
  AttemptSnapshot,
  AttemptUpdate,
} from '../../../../src-main/app/drills/live-attempt.ts';
import type { Move } from '../../../../src-main/drills/moves.ts';
import type { Board, Briefing } from '../../../../src-main/drills/trainee-view.ts';
import type { Dir } from '../../../../src-main/graph/direction.ts';
import type { NetworkState } from '../../../../src-main/graph/network-state.ts';
import { Network } from '../../../../src-main/graph/network.ts';
import type { Action } from '../../../../src-main/model/events.ts';
import type { ActionContext } from '../../../../src-main/operator/actions/definition.ts';
import type { Poll } from '../../../../src-main/operator/monitor/counters.ts';
import { call, on } from '../../../api.ts';
import type { Series } from '../../../charts/chart.ts';
import type { Command } from '../../../ui/commands.svelte.ts';
import { ConsoleState } from '../../../workbench/console/console-state.svelte.ts';
import type { Selection } from '../../../workbench/selection.ts';
import type { WorkbenchSource } from '../../../workbench/source.ts';
import { WorkbenchView } from '../../../workbench/view.svelte.ts';
import { AttemptClock } from './attempt-clock.svelte.ts';
import { causeCommand } from './cause.ts';
import { discardShare, loadHistory, observedState } from './observed.ts';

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

/** A drill being worked. The workbench is given only what the trainee has been shown. */
export class OpenAttempt implements WorkbenchSource {
  readonly id: string;
  readonly mapKey: string;
  readonly briefing: Briefing;
  readonly network: Network;
  readonly rehearsal: Rehearsal | undefined;
  readonly view = new WorkbenchView('drills', 'console');
  readonly clock: AttemptClock;
  readonly console: ConsoleState;

  board: Board;
  polls: Poll[] = $state.raw([]);
  readonly poll: Poll = $derived(this.polls[this.polls.length - 1]);
  readonly state: NetworkState;
  readonly actionContext: ActionContext;

  private readonly stops: (() => void)[];

  constructor(
    id: string,
    snapshot: AttemptSnapshot,
    rehearsal: Rehearsal | undefined,
    ending: Ending,
  ) {
    const { briefing } = snapshot;
    this.id = this.mapKey = id;
    this.briefing = briefing;
    this.network = new Network(briefing.scenario);
    this.rehearsal = rehearsal;
    this.board = $state.raw(snapshot.board);
    this.clock = new AttemptClock(this);
    this.console = new ConsoleState(
      {
        now: () => this.clock.at,
        run: (command) => call('attempts.move', { id, move: { type: 'command', command } }),
        complete: (line) => call('attempts.complete', { id, line }),
      },
      snapshot.transcript,
    );
    this.state = $derived(observedState(this.network, this.poll, this.board.configured));
    this.actionContext = $derived({
      state: this.state,
      strategy: briefing.strategy,
      parameters: { ...briefing.parameters, ...this.state.config.settings },
      tools: briefing.tools,
    });
    this.receive(snapshot);
    this.stops = [
      on('attempts.update', (update) => {
        if (update.id !== id) return;
        this.receive(update);
        if (update.finished) ending.timeIsUp();
      }),
      on('attempts.stopped', (event) => event.id === id && ending.stopped(event.reason)),
      on('attempts.changed', (event) => {
        if (event.id === id && !this.clock.scoring)
          ending.stopped('The attempt was ended in another window.');
      }),
    ];
  }

  get finished(): boolean {
    return this.clock.finished;
  }

  get loadBps(): Float32Array {
    return this.poll.sentBps;
  }

  loadSeries(link: number): Series[] {
    return loadHistory(this.network, this.polls, link);
  }

  discardShare(dir: Dir): number {
    return discardShare(this.poll, dir);
  }

  commandsFor(selection: Selection): Command[] {
    return this.briefing.asksCause ? [causeCommand(this, selection)] : [];
  }

  /** Each action that the drill's tools allow is a move. */
  async act(actions: Action[]): Promise<void> {
    for (const action of actions) await this.make(action as Move);
  }

  /** Throws what to tell the trainee, if the move is not possible. */
  async make(move: Move): Promise<void> {
    this.console.print(await call('attempts.move', { id: this.id, move }));
  }

  /** Practice waits for a trainee who looks away. */
  async lookAway(): Promise<void> {
    const { scoring, pausable, playing } = this.clock;
    if (this.stops.length > 0 && !scoring && pausable && playing)
      await this.clock.setPlaying(false);
  }

  close(): void {
    for (const stop of this.stops.splice(0)) stop();
  }

  private receive({ at, playing, speed, finished, board, polls }: AttemptUpdate): void {
    Object.assign(this.clock, { at, playing, speed, finished });
    if (board) this.board = board;
    const fresh = polls.filter((poll) => poll.at > (this.polls.at(-1)?.at ?? -1));
    if (fresh.length > 0) this.polls = [...this.polls, ...fresh];
  }
}
