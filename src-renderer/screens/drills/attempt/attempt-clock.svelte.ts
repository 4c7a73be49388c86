import Pause from '@lucide/svelte/icons/pause';
import Play from '@lucide/svelte/icons/play';
import type { Board, Briefing } from '../../../../src-main/drills/trainee-view.ts';
import { call } from '../../../api.ts';
import { commandGroup, type Command } from '../../../ui/commands.svelte.ts';
import {
  MAX_MARKS,
  type Clock,
  type TimelineBand,
  type TimelineMark,
  type TransportButton,
} from '../../../workbench/transport/clock.ts';
import type { WorkbenchView } from '../../../workbench/view.svelte.ts';
import { alarmPlace, SEVERITY_TONES } from './alarms.ts';

interface TimedAttempt {
  readonly id: string;
  readonly briefing: Briefing;
  readonly board: Board;
  readonly view: WorkbenchView;
}

/** The clock of an attempt. It only goes forward, and marks only what the trainee has been told. */
export class AttemptClock implements Clock {
  at = $state(0);
  playing = $state(false);
  speed = $state(1);
  finished = $state(false);
  scoring = $state(false);

  readonly speeds = [1, 2, 5, 10];
  readonly duration: number;
  readonly pausable: boolean;
  private readonly attempt: TimedAttempt;

  constructor(attempt: TimedAttempt) {
    this.attempt = attempt;
    this.duration = attempt.briefing.duration;
    this.pausable = attempt.briefing.mode === 'practice';
  }

  get end(): number {
    return this.at;
  }

  get status(): Clock['status'] {
    if (this.scoring) return { label: 'Scoring…', tone: 'accent' };
    if (this.finished) return { label: 'Time is up', tone: 'neutral' };
    return this.playing ? { label: 'Live', tone: 'good' } : { label: 'Paused', tone: 'warn' };
  }

  get commands(): Record<'play' | 'skipSeconds' | 'skipMinute', Command> {
    const { playing, finished, pausable } = this;
    const skip = (label: string, seconds: number): Omit<Command, 'id'> => ({
      label,
      repeats: true,
      disabled: finished,
      run: () => call('attempts.wait', { id: this.attempt.id, seconds }),
    });
    return commandGroup('drill', 'Drill', {
      play: {
        ...(playing ? { label: 'Pause', icon: Pause } : { label: 'Run the clock', icon: Play }),
        shortcut: 'Space',
        disabled: finished || !pausable,
        run: () => this.setPlaying(!playing),
      },
      skipSeconds: skip('Skip ahead 10 seconds', 10),
      skipMinute: skip('Skip ahead a minute', 60),
    });
  }

  get buttons(): TransportButton[] {
    const { play, skipSeconds, skipMinute } = this.commands;
    return [
      ...(this.pausable ? [{ command: play, primary: true }] : []),
      { command: skipSeconds, text: '+10 s' },
      { command: skipMinute, text: '+1 min' },
    ];
  }

  /** The windows of planned work. */
  get bands(): TimelineBand[] {
    return this.attempt.board.maintenance
      .filter(({ status }) => status !== 'postponed')
      .map(({ start, end }) => ({ from: start, to: end, tone: 'warn' }));
  }

  marksBetween(from: number, to: number): TimelineMark[] {
    const { board, view } = this.attempt;
    const alarms = board.alarms.filter(({ severity }) => severity !== 'minor');
    const marks: TimelineMark[] = [
      ...alarms.map((alarm) => ({
        at: alarm.firstAt,
        label: alarm.text,
        tone: SEVERITY_TONES[alarm.severity],
        open: () => view.select(alarmPlace(alarm)),
      })),
      ...board.changes.map(({ at, text }): TimelineMark => ({
        at,
        label: text,
        tone: 'accent',
        open: () => (view.dock = 'console'),
      })),
    ];
    return marks.filter(({ at }) => at >= from && at <= to).slice(-MAX_MARKS);
  }

  async setSpeed(speed: number): Promise<void> {
    if (!this.finished) await call('attempts.control', { id: this.attempt.id, speed });
  }

  async setPlaying(playing: boolean): Promise<void> {
    await call('attempts.control', { id: this.attempt.id, playing });
  }
}
