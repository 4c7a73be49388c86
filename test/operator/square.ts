import { resolveInputs } from '../../src-main/analysis/run-inputs.ts';
import { parseScenario } from '../../src-main/model/validate.ts';
import { RunConsole } from '../../src-main/operator/console/run-console.ts';
import { RewindableRun } from '../../src-main/operator/rewind/rewindable-run.ts';

const link = (from: string, to: string, metric: number) => ({
  id: from + to,
  from,
  to,
  capacity: '10G',
  metric,
});

/** A reaches C and its LAN by way of B, at a cost of 2, or by way of D, at 4. */
export const SQUARE = {
  version: 2,
  name: 'Square',
  nodes: [
    { id: 'A' },
    { id: 'B' },
    { id: 'C', config: { interfaces: { lan: { address: '192.0.2.1/24' } } } },
    { id: 'D' },
  ],
  links: [
    { ...link('A', 'B', 1), riskGroups: ['duct'] },
    link('B', 'C', 1),
    link('C', 'D', 2),
    link('D', 'A', 2),
    { ...link('A', 'C', 9), standby: true },
  ],
  demands: [
    { from: 'A', to: 'C', rate: '1G' },
    { from: 'A', to: '192.0.2.0/24', rate: '2G' },
    { from: 'C', to: 'A', rate: '4G' },
  ],
};

/** The square at its console. `type` enters a line, and then lets the clock run. */
export function operate(strategy = 'ospf', changes: object = {}) {
  const inputs = resolveInputs(parseScenario({ ...SQUARE, ...changes }), { strategy });
  const run = RewindableRun.start(inputs, {
    budgetBytes: 1e8,
    journalBytes: 1e8,
    nowMs: () => 0,
    spacingMs: () => 1,
  });
  const live = new RunConsole('live');
  const type = (line: string, seconds = 0) => {
    const { lines } = live.enter(run.simulation, run.observer.monitor, line);
    run.advanceTo(run.now + seconds);
    return lines.join('\n');
  };
  return { run, simulation: run.simulation, type };
}
