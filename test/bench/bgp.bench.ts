// BGP at a provider's size: from cold, and then through two cuts. Each case has a process of its own.
// `node bgp.bench.ts EXITS REFLECTORS` runs one.
import { spawnSync } from 'node:child_process';
import { Simulation } from '../../src-main/engine/simulation.ts';
import { Network } from '../../src-main/graph/network.ts';
import { findStrategy } from '../../src-main/protocols/strategies.ts';
import { providerScenario } from './bgp-scenario.ts';
import { measure, peakMegabytes, report } from './measure.ts';

const SECONDS = 60;

async function run(exits: number, reflectors: number) {
  const scenario = providerScenario(exits, reflectors);
  const cold = await measure(
    () => new Simulation(new Network(scenario), findStrategy('configured')),
  );
  const simulation = cold.result;
  const checkDelivery = () => {
    // Neighbours with different reflectors can hear of different exits, which makes lasting loops.
    const { noRoute, deadLink, loop } = simulation.result().final.lost;
    if (noRoute + deadLink + (reflectors > 2 ? 0 : loop) > 0 || simulation.control.busy) {
      throw new Error(`Routing has not settled at ${simulation.now} s.`);
    }
  };
  checkDelivery();
  console.log(`Each prefix at ${exits} of the 30 exits, with ${reflectors} reflectors`);
  report('  From cold', `${cold.cpuSeconds.toFixed(1)} s`, {
    text: 'under 10 s',
    met: cold.cpuSeconds < 10,
  });
  for (const [name, external] of [
    ['link inside', false],
    ['exit', true],
  ] as const) {
    const [[link]] = Object.entries(simulation.result().final.links)
      .filter(([id]) => id.startsWith('X') === external)
      .sort(([, a], [, b]) => Math.max(...b) - Math.max(...a));
    const { cpuSeconds } = await measure(() => {
      simulation.act({ type: 'link-down', link });
      simulation.advanceTo(simulation.now + SECONDS);
    });
    checkDelivery();
    const speed = SECONDS / cpuSeconds;
    report(
      `  ${SECONDS} s from a cut of the busiest ${name}`,
      `${speed.toFixed(0)} times real time`,
      {
        text: '20 times',
        met: speed >= 20,
      },
    );
  }
  report('  Peak memory', `${peakMegabytes().toFixed(0)} MB`, {
    text: 'under 1 GB',
    met: peakMegabytes() < 1024,
  });
}

if (process.argv[2]) await run(Number(process.argv[2]), Number(process.argv[3]));
else {
  for (const given of [
    ['4', '2'],
    ['30', '2'],
  ]) {
    const { status } = spawnSync(process.execPath, [import.meta.filename, ...given], {
      stdio: 'inherit',
    });
    if (status !== 0) process.exitCode = 1;
  }
}
