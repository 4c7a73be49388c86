// Runs a lab in Backhoe, and sets its tables beside FRR's.
import { routesOf } from '../../src-main/analysis/routes.ts';
import { Simulation } from '../../src-main/engine/simulation.ts';
import { readConfigs } from '../../src-main/formats/configs/index.ts';
import { Network } from '../../src-main/graph/network.ts';
import type { Action } from '../../src-main/model/events.ts';
import { findStrategy } from '../../src-main/protocols/strategies.ts';
import type { AnsweredLab, End, Lab, LabRoute, Step, Tables } from './lab.ts';

const SECONDS_PER_STEP = 120;

function actionOf(step: Step): Action {
  const on = ([node, port]: End, change: object): Action => ({
    type: 'configure',
    changes: [{ node, config: { interfaces: { [port]: change } } }],
  });
  if ('stop' in step) return { type: 'node-down', node: step.stop };
  if ('metric' in step) return on(step.on, { metric: step.metric });
  return 'shut' in step ? on(step.shut, { shutdown: true }) : on(step.restore, { shutdown: null });
}

/** At the start, and after each step. */
function simulatedTables({ configs, steps }: Lab): Tables[] {
  const files = Object.entries(configs).map(([name, text]) => ({ name: `${name}.conf`, text }));
  const simulation = new Simulation(
    new Network(readConfigs(files).scenario),
    findStrategy('configured'),
    { duration: SECONDS_PER_STEP * (steps.length + 1) },
  );
  const tables = [routesOf(simulation)];
  for (const step of steps) {
    simulation.act(actionOf(step));
    simulation.advanceTo(simulation.now + SECONDS_PER_STEP);
    tables.push(routesOf(simulation));
  }
  return tables;
}

/** Only an IGP's metric is compared. */
function textOf(route: LabRoute | undefined) {
  if (!route) return 'none';
  const metric = ['ospf', 'isis'].includes(route.protocol) ? ` ${route.metric}` : '';
  return `${route.protocol}${metric} ${route.via.toSorted()}`;
}

/**
 * True if two routes differ only in which of some parallel links they take. On IS-IS links of different
 * metrics, FRR can install the dearer link with the cheaper one's metric.
 */
function onParallelLinks(lab: Lab, router: string, a?: LabRoute, b?: LabRoute) {
  if (!a || !b || textOf({ ...a, via: [] }) !== textOf({ ...b, via: [] })) return false;
  if (!lab.configs[router].includes('router isis')) return false;
  const neighborsOn = (port: string) =>
    (lab.subnets.find((ends) => ends.some((end) => `${end}` === `${router},${port}`)) ?? [])
      .map(([name]) => name)
      .filter((name) => name !== router);
  const within = (some: string[], others: string[]) =>
    some.every((port) =>
      neighborsOn(port).some((name) => others.flatMap(neighborsOn).includes(name)),
    );
  return within(a.via, b.via) && within(b.via, a.via);
}

export function compareWithFrr(lab: AnsweredLab) {
  const simulated = simulatedTables(lab);
  const differences: string[] = [];
  let [routes, parallel] = [0, 0];
  lab.tables.forEach((tables, stage) => {
    const when = stage === 0 ? 'at the start' : `after step ${stage}`;
    for (const [router, real] of Object.entries(tables)) {
      const own = simulated[stage][router];
      for (const prefix of Object.keys({ ...real, ...own })) {
        const [expected, found] = [textOf(real[prefix]), textOf(own[prefix])];
        routes++;
        if (expected === found) continue;
        if (onParallelLinks(lab, router, real[prefix], own[prefix])) parallel++;
        differences.push(`${when}, ${router} ${prefix}: FRR ${expected}, Backhoe ${found}`);
      }
    }
  });
  return { routes, differences, parallel };
}
