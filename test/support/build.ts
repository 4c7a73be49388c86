import { execFileSync } from 'node:child_process';
import path from 'node:path';

export const projectRoot = path.resolve(import.meta.dirname, '../..');

export const cliBundle = path.join(projectRoot, 'dist/cli.js');

/** Brings dist/ up to date: `core`, `renderer`, or both when none is named. */
export function build(...parts: string[]) {
  const script = path.join(projectRoot, 'scripts/build.js');
  execFileSync(process.execPath, [script, ...parts], { stdio: 'inherit' });
}
