// Packet mode beside ns-3 on the same load, and its memory against the packets sent.
import assert from 'node:assert';
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { BuiltIns } from '../../db/built-ins.ts';
import { builtInFolder } from '../../src-main/app/paths.ts';
import { bufferPackets } from '../../src-main/graph/buffers.ts';
import { Network } from '../../src-main/graph/network.ts';
import type { Scenario } from '../../src-main/model/scenario.ts';
import { formatTime } from '../../src-main/model/units.ts';
import { simulate } from '../support/simulate.ts';
import { measure, report } from './measure.ts';

const NS3_LIBRARIES = ['point-to-point', 'internet', 'network', 'core'];

/** Abilene with links of 100 Mb/s, as busy as at full size, and packets of 1,000 bytes. */
function slowAbilene(): Scenario {
  const abilene = new BuiltIns(builtInFolder).read('abilene');
  return {
    ...abilene,
    duration: 20,
    packetSizes: 'fixed',
    links: abilene.links.map((link) => ({
      ...link,
      capacity: link.capacity / 100,
      // Fine enough to leave no ties, which OSPF would split and ns-3 would not.
      metric: Math.round(link.delay * 1e5),
    })),
    demands: abilene.demands.map((demand) => ({ ...demand, rate: demand.rate / 100 })),
    events: [],
  };
}

function peerInput(scenario: Scenario): string {
  const { duration, packetSize, nodes, links, demands } = scenario;
  const network = new Network(scenario);
  const ends = ({ from, to }: { from: string; to: string }) =>
    [from, to].map((id) => network.node(id));
  return [
    [duration, packetSize / 8, nodes.length, links.length, demands.length],
    ...links.map((link, index) => [
      ...ends(link),
      link.capacity,
      link.delay,
      link.metric,
      bufferPackets(network, 2 * index, link.capacity),
    ]),
    ...demands.map((demand) => [...ends(demand), demand.rate]),
  ]
    .map((row) => row.join(' '))
    .join('\n');
}

/** Undefined if ns-3 or a compiler is missing. */
function runPeer(scenario: Scenario) {
  const probe = { input: '#include <ns3/object.h>\n' };
  if (spawnSync('g++', ['-std=c++17', '-M', '-x', 'c++', '-'], probe).status !== 0)
    return undefined;
  const folder = mkdtempSync(path.join(tmpdir(), 'backhoe-ns3-'));
  try {
    const program = path.join(folder, 'peer');
    const source = path.join(import.meta.dirname, 'ns3-peer.cc');
    const libraries = NS3_LIBRARIES.map((name) => `-lns3-${name}`);
    execFileSync('g++', ['-std=c++17', '-O2', source, '-o', program, ...libraries]);
    const output = execFileSync(program, { input: peerInput(scenario), encoding: 'utf8' });
    return JSON.parse(output) as { hops: number; meanDelay: number; cpuSeconds: number };
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

const millions = (count: number) => `${(count / 1e6).toPrecision(3)} million`;

async function compareSpeed(scenario: Scenario) {
  const { result, cpuSeconds } = await measure(() =>
    simulate(scenario, 'ospf', { traffic: 'packet' }).run(),
  );
  const { packetHops: hops = 0, meanDelay } = result.totals;
  report(
    `Abilene under OSPF, ${millions(hops)} packet hops, from cold`,
    `${millions(hops / cpuSeconds)} hops/s`,
  );
  const peer = runPeer(scenario);
  if (!peer) return report('The same in ns-3', 'not run: install libns3-dev and g++');
  assert(Math.abs(hops / peer.hops - 1) < 0.01, `ns-3 made ${peer.hops} hops, not ${hops}.`);
  assert(Math.abs(meanDelay / peer.meanDelay - 1) < 0.01, `ns-3's delay is ${peer.meanDelay} s.`);
  const ratio = hops / cpuSeconds / (peer.hops / peer.cpuSeconds);
  report(
    'The same in ns-3, which models a full IP stack',
    `${millions(peer.hops / peer.cpuSeconds)} hops/s`,
  );
  report('Our speed over its', `${ratio.toFixed(1)} times`, { text: '20 times', met: ratio >= 20 });
  report('Mean delay, ours and its', `${formatTime(meanDelay)}, ${formatTime(peer.meanDelay)}`);
}

function followMemory(scenario: Scenario) {
  setFlagsFromString('--expose-gc');
  const collectGarbage = runInNewContext('gc');
  const simulation = simulate(scenario, 'ospf', { traffic: 'packet', duration: 300 });
  const megabytesAt = (seconds: number) => {
    simulation.advanceTo(seconds);
    collectGarbage();
    const { heapUsed, arrayBuffers } = process.memoryUsage();
    const megabytes = (heapUsed + arrayBuffers) / 2 ** 20;
    const hops = simulation.result().totals.packetHops ?? 0;
    report(`Memory in use after ${millions(hops)} hops`, `${megabytes.toFixed(1)} MB`);
    return megabytes;
  };
  const [first, , last] = [3, 30, 300].map(megabytesAt);
  report('Growth over a hundred times the packets', `${(last - first).toFixed(1)} MB`, {
    text: 'flat (1 MB)',
    met: last - first <= 1,
  });
}

const scenario = slowAbilene();
await compareSpeed(scenario);
followMemory(scenario);
