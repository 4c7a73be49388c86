// `npm run dev`: Vite serves the page with hot reload, and the core runs from its source as
// `backhoe serve`, restarted at each change. The core keeps its own gate and secret. The page's
// address outlasts a restart, so it has a gate of its own, and its line to the API is relayed.
import { spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync } from 'node:fs';
import { createServer, type IncomingMessage } from 'node:http';
import { connect, type AddressInfo } from 'node:net';
import path from 'node:path';
import { createInterface } from 'node:readline';
import { pipeline, type Duplex } from 'node:stream';
import { createServer as createVite } from 'vite';
import { rendererFolder } from '../src-main/app/paths.ts';
import { Gate } from '../src-main/hosts/browser/gate.ts';

const ADDRESS = '127.0.0.1';
/** Saving several files at once restarts the core once. */
const RESTART_DELAY_MS = 150;

const root = path.resolve(import.meta.dirname, '..');
const coreFolders = ['src-main', 'db', 'scenarios'].map((name) => path.join(root, name));
/** Not the user's own library, which a half-written migration must never touch. */
const dataFolder = process.env.BACKHOE_DATA_DIR || path.join(root, '.dev-library');

let core: { process: ChildProcess; ended: Promise<unknown>; url?: URL } | undefined;

function startCore(): void {
  const main = path.join(root, 'src-main/hosts/cli/main.ts');
  const child = spawn(process.execPath, [main, 'serve'], {
    env: { ...process.env, BACKHOE_DATA_DIR: dataFolder },
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  const started: NonNullable<typeof core> = { process: child, ended: once(child, 'close') };
  createInterface(child.stdout).on('line', (line) => {
    if (started.url || !line.startsWith(`http://${ADDRESS}:`)) return console.log(line);
    started.url = new URL(line);
    console.log('The core is running.');
  });
  // `serve` speaks of its own address, which is not the one to open.
  createInterface(child.stderr).on('line', (line) => {
    if (!line.includes('running at that address')) console.error(line);
  });
  child.on('close', (code) => {
    started.url = undefined;
    if (code) console.error('The core has stopped. It starts again at the next change.');
  });
  core = started;
}

async function stopCore(): Promise<void> {
  core?.process.kill();
  await core?.ended;
}

/** The page reconnects by itself, so while the core is away it is simply turned down. */
function relay({ headers }: IncomingMessage, page: Duplex): void {
  if (!core?.url) return void page.destroy();
  const { host, origin, port, pathname } = core.url;
  const lines = Object.entries({ ...headers, host, origin }).map((pair) => pair.join(': '));
  const socket = connect(Number(port), ADDRESS);
  socket.write([`GET ${pathname}api HTTP/1.1`, ...lines, '', ''].join('\r\n'));
  pipeline(page, socket, page, () => {});
}

const gate = new Gate();
const server = createServer();
const vite = await createVite({
  configFile: path.join(root, 'vite.config.ts'),
  base: `/${gate.secret}/`,
  server: { middlewareMode: true, ws: { server } },
});
server.on('request', (request, response) => {
  const name = gate.admit(request);
  if (typeof name === 'string') vite.middlewares(request, response);
  else response.writeHead(name.status).end(name.reason);
});
server.prependListener('upgrade', (request, stream) => {
  const name = gate.admit(request);
  if (name === 'api') relay(request, stream);
  else if (typeof name !== 'string') stream.destroy();
});

let timer: NodeJS.Timeout | undefined;
let restarts = Promise.resolve();
vite.watcher.add(coreFolders).on('all', (_, file) => {
  if (!coreFolders.some((folder) => file.startsWith(folder + path.sep))) return;
  clearTimeout(timer);
  timer = setTimeout(() => (restarts = restarts.then(stopCore).then(startCore)), RESTART_DELAY_MS);
});

for (const signal of ['SIGINT', 'SIGTERM']) {
  process.on(signal, () => {
    restarts = restarts.then(stopCore).then(() => process.exit());
  });
}

// `serve` lists the built page as it starts, though nothing here asks for it.
mkdirSync(rendererFolder, { recursive: true });
startCore();
await once(server.listen(0, ADDRESS), 'listening');
console.log(`Open http://${ADDRESS}:${(server.address() as AddressInfo).port}/${gate.secret}/`);
