// Looks at everything that an inspector can show, and checks that it is fit to be shown.
import type { Transmission } from '../../../src-main/engine/channels.ts';
import type { Simulation } from '../../../src-main/engine/simulation.ts';
import type { Fault } from './checkers.ts';

function textFault(shown: unknown): Fault {
  const slip = /NaN|undefined|\[object|[:,[]null\b|(?<!"label":")Infinity/;
  const text = JSON.stringify(shown);
  const at = text.search(slip);
  return at < 0 ? undefined : `it shows …${text.slice(Math.max(0, at - 80), at + 80)}…`;
}

export function messageFault(
  { protocols }: Simulation,
  { protocol, message, bytes }: Transmission,
): Fault {
  const view = protocols[protocol].describe(message);
  if (!view.kind || !view.summary) return `a message is described as ${JSON.stringify(view)}`;
  return bytes > 0 && bytes < Infinity ? textFault(view) : `a ${view.kind} has ${bytes} bytes`;
}

export function inspectorFault({ control, network }: Simulation): Fault {
  const { prefixes } = control.routing;
  for (const router of network.scenario.nodes.flatMap((_, node) => control.runningOn(node))) {
    const sections = router.inspect();
    const ragged = sections.find(({ table }) =>
      table?.rows.some((row) => row.length !== table.columns.length),
    );
    if (ragged) return `the rows of "${ragged.title}" do not fit its columns`;
    const distances = network.scenario.nodes.map((_, node) => router.distanceTo?.(node) ?? '');
    const reasons = Array.from({ length: prefixes.count }, (_, id) => router.explain?.(id) ?? '');
    const fault = textFault([sections, distances, reasons, router.sessions?.() ?? []]);
    if (fault) return fault;
  }
  return undefined;
}
