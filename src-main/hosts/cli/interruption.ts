// When a command that runs until it is stopped should stop.
import type { EventEmitter } from 'node:events';
import type { App } from '../../app/app.ts';
import { printNote, printWarning } from './output.ts';

/** npm passes a Ctrl+C on, so one press may arrive twice within this time. */
const ECHO_MS = 1000;

/**
 * Resolves at a signal, to whether all work is stored. Further signals are ignored, so that they do
 * not cut saving short. Where work would be lost, a first Ctrl+C at a terminal only says so.
 */
export function interruption(
  app: Pick<App, 'unsavedWork'>,
  signals: EventEmitter = process,
  atTerminal = process.stderr.isTTY,
): Promise<boolean> {
  let warnedMs: number | undefined;
  let stopping = false;
  return new Promise((resolve) => {
    const hear = (signal: string): void => {
      const pressed = signal === 'SIGINT' && atTerminal;
      const echo = pressed && warnedMs !== undefined && Date.now() - warnedMs < ECHO_MS;
      if (stopping || echo) return;
      const losses = app.unsavedWork();
      for (const loss of losses) printWarning(loss);
      if (losses.length > 0 && pressed && warnedMs === undefined) {
        warnedMs = Date.now();
        return printNote('Backhoe is still running. Press Ctrl+C again to stop it anyway.');
      }
      stopping = true;
      resolve(losses.length === 0);
    };
    for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) signals.on(signal, () => hear(signal));
  });
}
