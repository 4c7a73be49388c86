// The events of the API: what the app tells every open page, unasked.
import type { AttemptUpdate } from '../drills/live-attempt.ts';
import type { LiveUpdate } from '../runs/live-run.ts';

export interface Events {
  /** A few times a second, and after each move. Once it says `finished`, ask for `attempts.finish`. */
  'attempts.update': AttemptUpdate & { id: string };
  /** It is no longer live, though not finished. `attempts.open` resumes it. */
  'attempts.stopped': { id: string; reason: string };
  /** An attempt began, was scored or was deleted. */
  'attempts.changed': { id: string };

  /** A drill was made, edited, validated, moved to or from the bin, or deleted. */
  'drills.changed': { id: string };

  'trainees.changed': { id: string };
  'class.changed': undefined;

  /** Anything in the library may have changed, as when another process has written to it. */
  'library.changed': undefined;
  /** A damaged item has been met. `library.check` lists them. */
  'library.damaged': undefined;
  /** The library's file was deleted or replaced, and has been written back. */
  'library.rescued': undefined;
  /** The library's file was lost and cannot be written back, so nothing more can be saved. */
  'library.failed': { reason: string };

  'live.update': LiveUpdate & { id: string };
  /** The run is no longer live. If it `failed`, it is kept up to its last frame. */
  'live.stopped': { id: string; reason?: string; failed?: boolean };
  /** The library refused a write. The run goes on, and saving is tried again. */
  'live.unsaved': { id: string; reason: string };

  /** A run began, ended, was labelled, moved to or from the bin, or deleted. */
  'runs.changed': { id: string };

  /** A scenario was made, edited, moved to or from the bin, or deleted. */
  'scenarios.changed': { id: string };

  'settings.changed': { key: string; value: unknown };
}
