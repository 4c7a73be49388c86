// Runs a program against a folder that is really full or really read-only.
import { spawnSync } from 'node:child_process';
import { chmodSync, readdirSync } from 'node:fs';
import path from 'node:path';
import { tempFolder } from './app.ts';
import { runProgram } from './cli.ts';

function mayMount(folder: string) {
  return spawnSync('unshare', ['-rm', 'mount', '-t', 'tmpfs', 'tmpfs', folder]).status === 0;
}

/**
 * `folder` has only this much room while the command runs. Where the system allows, it is a small
 * file system that no other process sees. Elsewhere, a limit on the size of files stands in.
 */
export function onSmallDisk(folder: string, kilobytes: number, command: string[], options = {}) {
  if (!mayMount(folder)) {
    const limited = `ulimit -f ${kilobytes} && exec "$@"`;
    return runProgram('bash', ['-c', limited, 'bash', ...command], options);
  }
  const script = `
    folder=$1 outside=$2; shift 2
    mount --bind "$folder" "$outside" && mount -t tmpfs -o size=${kilobytes}k tmpfs "$folder" || exit 99
    cp -a "$outside/." "$folder" && find "$outside" -mindepth 1 -delete || exit 99
    "$@"; code=$?
    cp -a "$folder/." "$outside"; exit $code`;
  const args = ['-rm', 'bash', '-c', script, 'bash', folder, tempFolder(), ...command];
  return runProgram('unshare', args, options);
}

/** `folder` and all in it lack write permission while the command runs. */
export async function onReadOnlyFolder(folder: string, command: string[], options = {}) {
  const entries = readdirSync(folder, { recursive: true, withFileTypes: true });
  const files = [folder, ...entries.map(({ parentPath, name }) => path.join(parentPath, name))];
  // Permissions bind root only once it has given up its right to ignore them.
  const asUser = process.getuid?.() === 0 ? ['setpriv', '--bounding-set=-dac_override'] : [];
  const [program, ...args] = [...asUser, ...command];
  for (const file of files) chmodSync(file, 0o555);
  try {
    return await runProgram(program, args, options);
  } finally {
    for (const file of files) chmodSync(file, 0o755);
  }
}
