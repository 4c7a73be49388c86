// Runs a lab on real FRR routers, in network namespaces that reach only each other. It needs root,
// and Debian's `frr` and `iproute2`.
import { execFile, execFileSync, spawn, type ChildProcess } from 'node:child_process';
import { existsSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { createConnection } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';
import type { AnsweredLab, Lab, Step, Tables } from './lab.ts';

const DAEMONS = {
  zebra: /^/,
  staticd: /^ip route/m,
  ospfd: /^router ospf/m,
  isisd: /^router isis/m,
  bgpd: /^router bgp/m,
};
/** Longer than any dead interval, hold time or delay that a lab has. */
const QUIET_SECONDS = 18;
/** isisd holds its first full LSP back for half a minute. */
const ISIS_START_SECONDS = 35;
const GIVE_UP_SECONDS = 200;

const run = promisify(execFile);
const running = new Set<RealRouters>();
process.on('exit', () => running.forEach((each) => each.remove()));

class RealRouters {
  private readonly lab: Lab;
  private readonly spaces: string[] = [];
  private readonly daemons = new Map<string, ChildProcess[]>();

  constructor(lab: Lab) {
    this.lab = lab;
    running.add(this);
  }

  async start() {
    const routers = Object.keys(this.lab.configs);
    for (const space of [...routers.map((router) => this.spaceOf(router)), this.switchSpace]) {
      this.spaces.push(space);
      await run('ip', ['netns', 'add', space]);
    }
    await this.plugIn();
    for (const router of routers) await this.boot(router);
  }

  async take(step: Step) {
    if ('stop' in step) {
      for (const daemon of this.daemons.get(step.stop)!) daemon.kill('SIGKILL');
      this.daemons.delete(step.stop);
      const ports = this.lab.subnets.flat().filter(([router]) => router === step.stop);
      return this.ip(
        this.spaceOf(step.stop),
        ports.map(([, port]) => `link set ${port} down`),
      );
    }
    const [[router, port], line] =
      'metric' in step
        ? [step.on, `${step.igp === 'ospf' ? 'ip ospf cost' : 'isis metric'} ${step.metric}`]
        : 'shut' in step
          ? [step.shut, 'shutdown']
          : [step.restore, 'no shutdown'];
    await this.vtysh(router, 'configure', `interface ${port}`, line);
  }

  async vtysh(router: string, ...lines: string[]) {
    const commands = lines.flatMap((line) => ['-c', line]);
    return (await run('vtysh', ['-N', this.spaceOf(router), ...commands])).stdout;
  }

  /** Undefined if the tables never stand still. */
  async settled(): Promise<Tables | undefined> {
    let [last, stillSince] = ['', Date.now()];
    for (const end = Date.now() + GIVE_UP_SECONDS * 1e3; Date.now() < end; await sleep(3000)) {
      const tables: Tables = {};
      for (const router of Object.keys(this.lab.configs)) tables[router] = await this.table(router);
      const now = JSON.stringify(tables);
      if (now !== last) [last, stillSince] = [now, Date.now()];
      else if (Date.now() - stillSince >= QUIET_SECONDS * 1e3) return tables;
    }
    return undefined;
  }

  remove() {
    running.delete(this);
    for (const daemon of [...this.daemons.values()].flat()) daemon.kill('SIGKILL');
    for (const space of this.spaces) {
      execFileSync('ip', ['netns', 'del', space]);
      for (const folder of foldersOf(space)) rmSync(folder, { recursive: true, force: true });
    }
  }

  private get switchSpace() {
    return `backhoe${process.pid}-${this.lab.seed}`;
  }

  private spaceOf(router: string) {
    return `${this.switchSpace}-${router}`;
  }

  private async ip(space: string, lines: string[]) {
    const batch = run('ip', ['-n', space, '-batch', '-']);
    batch.child.stdin!.end(lines.join('\n') + '\n');
    await batch;
  }

  private async plugIn() {
    const veth = ([router, port]: string[], peer: string) =>
      `link add ${port} netns ${this.spaceOf(router)} type veth peer name ${peer}`;
    const lines = this.lab.subnets.flatMap((ends, subnet) =>
      ends.length === 2
        ? veth(ends[0], `${ends[1][1]} netns ${this.spaceOf(ends[1][0])}`)
        : [
            `link add switch${subnet} up type bridge`,
            ...ends.flatMap((end, at) => [
              veth(end, `port${subnet}-${at}`),
              `link set port${subnet}-${at} master switch${subnet} up`,
            ]),
          ],
    );
    await this.ip(this.switchSpace, lines);
  }

  private async boot(router: string) {
    const space = this.spaceOf(router);
    const config = this.lab.configs[router];
    const [sockets, files] = foldersOf(space);
    for (const folder of [sockets, files]) mkdirSync(folder, { recursive: true });
    writeFileSync(`${files}/vtysh.conf`, '');
    writeFileSync(`${files}/lab.conf`, config);
    await run('chown', ['-R', 'frr:frr', sockets, files]);
    const ports = this.lab.subnets
      .flat()
      .flatMap(([owner, port]) => (owner === router ? port : []));
    await this.ip(
      space,
      ['lo', ...ports].map((port) => `link set ${port} up`),
    );
    await run('ip', ['netns', 'exec', space, 'sysctl', '-qw', 'net.ipv4.ip_forward=1']);
    const daemons: ChildProcess[] = [];
    this.daemons.set(router, daemons);
    for (const [name, needed] of Object.entries(DAEMONS)) {
      if (!needed.test(config)) continue;
      const command = [`/usr/lib/frr/${name}`, '-P', '0', '-f', '/dev/null', '-N', space];
      daemons.push(spawn('ip', ['netns', 'exec', space, ...command], { stdio: 'ignore' }));
      while (!existsSync(`${sockets}/${name}.vty`)) {
        if (daemons.at(-1)!.exitCode !== null) throw new Error(`${name} did not start.`);
        await sleep(50);
      }
    }
    await run('vtysh', ['-N', space, '-f', `${files}/lab.conf`]);
  }

  private async table(router: string): Promise<Tables[string]> {
    if (!this.daemons.has(router)) return {};
    const socket = `${foldersOf(this.spaceOf(router))[0]}/zebra.vty`;
    const routes = Object.values<any[]>(JSON.parse(await ask(socket, 'show ip route json'))).flat();
    return Object.fromEntries(
      routes
        .filter(({ selected }) => selected)
        .map(({ prefix, protocol, metric, nexthops }) => {
          const via = (nexthops as any[])
            .filter(({ active, recursive }) => active && !recursive)
            .map(({ interfaceName, unreachable }) => (unreachable ? 'discard' : interfaceName));
          return [prefix, { protocol, metric, via: [...new Set<string>(via)].sort() }];
        }),
    );
  }
}

function foldersOf(space: string) {
  return [`/var/run/frr/${space}`, `/etc/frr/${space}`];
}

/** Asks a daemon directly, since starting vtysh for every look takes most of a machine. */
async function ask(path: string, command: string): Promise<string> {
  const socket = createConnection(path).setEncoding('utf8');
  socket.write(`${command}\0`);
  let answer = '';
  for await (const chunk of socket) {
    answer += chunk;
    if (answer.includes('\0')) break;
  }
  return answer.slice(0, answer.indexOf('\0'));
}

export async function answerOf(lab: Lab): Promise<AnsweredLab> {
  const routers = new RealRouters(lab);
  const tables: Tables[] = [];
  try {
    await routers.start();
    if (Object.values(lab.configs).some((config) => DAEMONS.isisd.test(config))) {
      await sleep(ISIS_START_SECONDS * 1e3);
    }
    for (const step of [undefined, ...lab.steps]) {
      if (step) await routers.take(step);
      const now = await routers.settled();
      if (!now) break;
      tables.push(now);
    }
  } finally {
    routers.remove();
  }
  return { ...lab, tables };
}
