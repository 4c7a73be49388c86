// What passes between the page and the app. Every host carries these same encoded messages.
import type { PackedError } from './errors.ts';

/** The largest message that a host accepts from the page. */
export const MAX_MESSAGE_BYTES = 128 * 2 ** 20;

/** A file on its way to or from the user. The page never sees a path. */
export interface NamedFile {
  name: string;
  bytes: Uint8Array;
}

export interface Progress {
  /** From 0 to 1. */
  fraction: number;
  /** What is being done, in words for the user. */
  text?: string;
  /** For work in several parts: how far each has come. */
  parts?: number[];
}

/** What a task gets as its second argument. Call it as often as you like: it is thinned out. */
export type ReportProgress = (progress: Progress) => void;

/** How a caller follows and stops a long piece of work. */
export interface CallOptions {
  signal?: AbortSignal;
  onProgress?: (progress: Progress) => void;
}

export type PageMessage =
  { kind: 'call'; id: number; method: string; payload?: unknown } | { kind: 'cancel'; id: number };

export type Reply =
  | { kind: 'result'; id: number; result: unknown }
  | { kind: 'error'; id: number; error: PackedError }
  | { kind: 'progress'; id: number; progress: Progress };

export type AppMessage = Reply | { kind: 'event'; event: string; payload: unknown };
