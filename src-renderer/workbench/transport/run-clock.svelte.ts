import Snail from '@lucide/svelte/icons/snail';
import type { Command } from '../../ui/commands.svelte.ts';
import { playback, SPEEDS, type Player } from '../run/player.svelte.ts';
import { eventMarks, lossStretches } from '../run/series.ts';
import {
  MAX_MARKS,
  type Clock,
  type TimelineBand,
  type TimelineMark,
  type TransportButton,
} from './clock.ts';
import { playbackCommands, type PlaybackCommands } from './playback-commands.ts';

/** The clock of a live or a stored run. */
export class RunClock implements Clock {
  readonly speeds = SPEEDS;
  readonly playback: PlaybackCommands;
  readonly bands: TimelineBand[];
  readonly recording: Clock['recording'];
  protected readonly player: Player;

  constructor(player: Player) {
    const { run } = player;
    this.player = player;
    this.playback = $derived(playbackCommands(player));
    this.bands = $derived(lossStretches(run.frames).map((each) => ({ ...each, tone: 'bad' })));
    this.recording = $derived({ frames: run.frames, seek: (at: number) => player.seek(at) });
  }

  get at(): number {
    return this.player.at;
  }

  get playing(): boolean {
    return this.player.playing;
  }

  get end(): number {
    return this.player.run.end;
  }

  get duration(): number {
    const { live, settings, end } = this.player.run;
    return live ? settings.duration : end || 1;
  }

  get precise(): boolean {
    return !this.playing || this.player.slowed || this.speed < 1;
  }

  get status(): Clock['status'] {
    if (this.player.cursor !== undefined) return { label: 'Replay', tone: 'accent' };
    if (!this.player.run.running) return { label: 'Ended', tone: 'neutral' };
    return this.playing ? { label: 'Live', tone: 'good' } : { label: 'Paused', tone: 'warn' };
  }

  get buttons(): TransportButton[] {
    const { start, back, play, event } = this.playback;
    return [start, back, play, event, this.lastButton].map((command) => ({
      command,
      primary: command === play,
    }));
  }

  protected get lastButton(): Command {
    return this.playback.message;
  }

  get slowMotion(): Command {
    return { ...this.playback.slowMotion, icon: Snail };
  }

  get speed(): number {
    return playback.speed.value;
  }

  setSpeed(speed: number): void {
    playback.speed.value = speed;
  }

  marksBetween(from: number, to: number): TimelineMark[] {
    const { player } = this;
    const { network, events, summary } = player.run;
    const inSpan = ({ at }: { at: number }): boolean => at >= from && at <= to;
    return [
      ...eventMarks(network, events.filter(inSpan).slice(0, MAX_MARKS)).map((mark) => ({
        ...mark,
        open: () => player.skipTo(mark.at),
      })),
      ...summary.bookmarks.filter(inSpan).map((mark): TimelineMark => ({
        ...mark,
        shape: 'bookmark',
        tone: 'warn',
        open: () => player.seek(mark.at),
      })),
    ];
  }
}
