import type { ChartMark } from '../../charts/chart.ts';
import type { Command } from '../../ui/commands.svelte.ts';
import type { Tone } from '../../ui/types.ts';

/** Whatever opens at an incident opens this long before it. */
export const LEAD_IN_SECONDS = 3;

/** The timeline draws no more than this many marks, and as many bands. */
export const MAX_MARKS = 200;

export interface TimelineMark extends ChartMark {
  shape?: 'bookmark';
  open: () => unknown;
}

export interface TimelineBand {
  from: number;
  to: number;
  tone: Tone;
}

export interface TransportButton {
  command: Command;
  /** In place of the command's icon. */
  text?: string;
  primary?: boolean;
}

/** What the transport bar and the timeline show and control: a run, a comparison or an attempt. */
export interface Clock {
  readonly at: number;
  readonly playing: boolean;
  /** How far the simulation has come, and how far it will go. */
  readonly end: number;
  readonly duration: number;
  /** Whether milliseconds can be read just now. Missing for a clock that never shows them. */
  readonly precise?: boolean;
  readonly status?: { label: string; tone: Tone };

  readonly buttons: readonly TransportButton[];
  readonly slowMotion?: Command;
  readonly speed: number;
  readonly speeds: readonly number[];
  setSpeed(speed: number): unknown;

  readonly bands: readonly TimelineBand[];
  marksBetween(from: number, to: number): TimelineMark[];
  /** Missing where the past cannot be seen again. */
  readonly recording?: {
    readonly frames: readonly { readonly at: number }[];
    seek(at: number): void;
  };
}
