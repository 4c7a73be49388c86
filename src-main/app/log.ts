// The log file: what went wrong and when, for a bug report.
import { appendFileSync, renameSync, statSync } from 'node:fs';
import path from 'node:path';

const MAX_LOG_BYTES = 1_000_000;

export function logFile(folder: string): string {
  return path.join(folder, 'backhoe.log');
}

/** Adds one entry. A full log becomes `backhoe.log.old`, so the two never pass about 2 MB. */
export function appendLog(folder: string, message: string): void {
  const file = logFile(folder);
  try {
    const bytes = statSync(file, { throwIfNoEntry: false })?.size ?? 0;
    if (bytes > MAX_LOG_BYTES) renameSync(file, `${file}.old`);
    appendFileSync(file, `${new Date().toISOString()} ${message.slice(0, 10_000)}\n`);
  } catch {
    // A full disk must not hide the fault that was being logged.
  }
}
