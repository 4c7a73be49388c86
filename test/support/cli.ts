import { execFile } from 'node:child_process';
import { tempFolder } from './app.ts';
import { cliBundle, projectRoot } from './build.ts';

export interface Outcome {
  code: number | null;
  stdout: string;
  stderr: string;
}

export function runProgram(program: string, args: string[], options = {}): Promise<Outcome> {
  return new Promise((resolve) => {
    const child = execFile(program, args, { maxBuffer: 2 ** 30, ...options }, (_, stdout, stderr) =>
      resolve({ code: child.exitCode, stdout, stderr }),
    );
  });
}

/** Runs the built `backhoe` command in a process of its own. */
export function backhoe(args: string[], { dataFolder = tempFolder(), cwd = projectRoot } = {}) {
  const env = { ...process.env, BACKHOE_DATA_DIR: dataFolder };
  return runProgram(process.execPath, [cliBundle, ...args], { cwd, env });
}

/** What the command prints under `--json`. Throws unless it succeeds. */
export async function backhoeJson(args: string[], options = {}) {
  const { code, stdout, stderr } = await backhoe([...args, '--json'], options);
  if (code !== 0) throw new Error(`backhoe ${args.join(' ')} exited with ${code}: ${stderr}`);
  return JSON.parse(stdout);
}
