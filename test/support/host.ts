import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cliBundle } from './build.ts';

const quitOnEnd = new URL('quit-on-end.js', import.meta.url).href;

/** Starts the built `backhoe serve` on a library in `dataFolder`, and waits for its address. */
export async function startHost(dataFolder: string, command = [process.execPath, cliBundle]) {
  const env = { ...process.env, BACKHOE_DATA_DIR: dataFolder };
  const child = spawn(command[0], ['--import', quitOnEnd, ...command.slice(1), 'serve'], { env });
  const exited = once(child, 'exit');
  let stderr = '';
  child.stderr.on('data', (data) => (stderr += data));
  const url = await new Promise<string>((resolve, reject) => {
    child.stdout.once('data', (data) => resolve(String(data).trim()));
    child.once('close', () => reject(new Error(`The host did not start: ${stderr}`)));
  });
  return {
    url,
    /** Gives the exit code. `SIGKILL` stands for a crash, and is the only signal that Windows has. */
    async stop(signal?: NodeJS.Signals) {
      if (signal) child.kill(signal);
      else child.stdin.end();
      return (await exited)[0] as number | null;
    },
  };
}
