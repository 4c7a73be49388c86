import path from 'node:path';
import { expect } from 'vitest';
import { runProgram } from '../support/cli.ts';

/** A user's shell: nothing that npm or the test runner has added. */
export const userEnv = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^(npm_(?!config_(registry|cache|userconfig))|NODE_ENV$|VITEST)/.test(name),
    ),
  ),
  PATH: process.env
    .PATH!.split(path.delimiter)
    .filter((folder) => !folder.includes('node_modules'))
    .join(path.delimiter),
};

export async function npm(cwd: string, args: string[], env: object = userEnv) {
  const flags = ['--no-audit', '--no-fund', '--prefer-offline'];
  const { code, stderr } = await runProgram('npm', [...args, ...flags], { cwd, env });
  expect(code, stderr).toBe(0);
}
