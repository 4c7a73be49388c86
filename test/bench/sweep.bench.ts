import assert from 'node:assert';
import { spawnSync } from 'node:child_process';
import path from 'node:path';
import { sweepFailures } from '../../src-main/analysis/what-if/sweep.ts';
import { stateAt } from '../../src-main/graph/network-state.ts';
import { Network } from '../../src-main/graph/network.ts';
import type { Scenario } from '../../src-main/model/scenario.ts';
import { loadRepetita } from '../support/repetita.ts';
import { measure, report } from './measure.ts';

const linkSweep = (scenario: Scenario) =>
  sweepFailures(stateAt(new Network(scenario), 0), { failures: ['links'] });

async function sweepLinks(name: string, targetSeconds: number) {
  const scenario = loadRepetita(name);
  const { result, cpuSeconds } = await measure(() => linkSweep(scenario));
  report(`Sweep of the ${result.failures.length} links of ${name}`, `${cpuSeconds.toFixed(3)} s`, {
    text: `${targetSeconds} s`,
    met: cpuSeconds <= targetSeconds,
  });
  return { scenario, failures: result.failures, cpuSeconds };
}

const { scenario, failures, cpuSeconds } = await sweepLinks('rf1755', 0.3);
// Debian's python3-networkx belongs to the system's Python, which need not be first on the path.
const python = ['/usr/bin/python3', 'python3'].find(
  (command) => spawnSync(command, ['-c', 'import networkx']).status === 0,
);
if (python) {
  const script = path.join(import.meta.dirname, 'networkx-sweep.py');
  const peer = JSON.parse(
    spawnSync(python, [script], { input: JSON.stringify(scenario), encoding: 'utf8' }).stdout,
  );
  for (const { id, maxUtilization } of failures) {
    assert(Math.abs(maxUtilization / peer.peaks[id] - 1) < 1e-9, `NetworkX disagrees on ${id}.`);
  }
  const ratio = peer.seconds / cpuSeconds;
  report(
    'The same with NetworkX, which gives the same peaks',
    `${peer.seconds.toFixed(1)} s, ${ratio.toFixed(0)} times as long`,
    { text: '50 times', met: ratio >= 50 },
  );
} else {
  report('The same with NetworkX', 'not run: install python3-networkx');
}
const again = await measure(() => linkSweep(scenario));
report('Our sweep again, once its code is compiled', `${again.cpuSeconds.toFixed(3)} s`);
await sweepLinks('rf1239', 10);
