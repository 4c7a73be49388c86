// Which IGP our routers run, and BFD beneath it.
import { bothDirs } from '../../../src-main/graph/direction.ts';
import { configuresIgp, isConfigured, type Igp } from '../../../src-main/model/config/enabled.ts';
import type { ParameterSpec } from '../../../src-main/model/parameters.ts';
import type { Scenario } from '../../../src-main/model/scenario.ts';
import { dropBrokenChanges } from '../edits/commits.ts';
import { patched } from '../edits/records.ts';
import { mostCommon, redesigned, type Design } from './design.ts';
import { startIsis } from './isis.ts';
import { startOspf } from './ospf.ts';

export const IGP_NAMES: Record<Igp, string> = { ospf: 'OSPF', isis: 'IS-IS' };
export const IGPS: readonly Igp[] = ['ospf', 'isis'];

export function igpsOf(design: Design, node: number): Igp[] {
  return IGPS.filter((igp) => configuresIgp(design.read(node), igp));
}

/** The one that most of our routers run, or else the one that the scenario opens with. */
export function networkIgp(design: Design): Igp {
  const running = mostCommon(design.ours.flatMap((node) => igpsOf(design, node)));
  return running ?? (design.scenario.strategy?.id === 'isis' ? 'isis' : 'ospf');
}

export function startIgp(design: Design, node: number, igp: Igp): void {
  if (!configuresIgp(design.read(node), igp))
    (igp === 'ospf' ? startOspf : startIsis)(design, node);
}

export function stopIgp(design: Design, node: number, igp: Igp): void {
  if (!configuresIgp(design.read(node), igp)) return;
  const config = design.write(node);
  for (const part of [config, ...Object.values(config.interfaces ?? {})]) part[igp] = undefined;
}

/** Starts an IGP on our routers, unless some run one already. */
export function needIgp(design: Design): void {
  const { ours } = design;
  if (ours.some((node) => igpsOf(design, node).length > 0)) return;
  const igp = networkIgp(design);
  for (const node of ours) startIgp(design, node, igp);
}

export function withIgp(scenario: Scenario): Scenario {
  return redesigned(scenario, needIgp);
}

/** Every one of our routers runs it, and no other IGP. One that has it already keeps its settings. */
export function runIgp(scenario: Scenario, igp: Igp): Scenario {
  const edited = redesigned(scenario, (design) => {
    for (const node of design.ours) {
      stopIgp(design, node, igp === 'ospf' ? 'isis' : 'ospf');
      startIgp(design, node, igp);
    }
  });
  return dropBrokenChanges(scenario, edited);
}

export function hasBfd(design: Design, link: number): boolean {
  if (design.scenario.version === 1) return false;
  return bothDirs(link).every(
    (dir) => design.readInterface(design.plan.linkEnds[dir]).bfd?.enabled,
  );
}

export function switchBfd(design: Design, link: number, on: boolean): void {
  for (const dir of bothDirs(link)) {
    const entry = design.writeInterface(design.plan.linkEnds[dir]);
    entry.bfd = { ...entry.bfd, enabled: on || undefined };
  }
}

export function setBfd(scenario: Scenario, links: readonly number[], on: boolean): Scenario {
  return redesigned(scenario, (design) => {
    for (const link of links) switchBfd(design, link, on);
  });
}

/**
 * A network that an edit has given its first protocols opens as configured. What it had set for the
 * strategy that it named goes to the routers that now run that protocol, as far as a router can have it.
 */
export function openAsConfigured(
  before: Scenario,
  after: Scenario,
  specs: readonly ParameterSpec[] = [],
): Scenario {
  if (!after.strategy || isConfigured(before) || !isConfigured(after)) return after;
  const { id, parameters = {} } = after.strategy;
  const igp = IGPS.find((each) => each === id);
  const carried = Object.entries(parameters).filter(([key]) =>
    specs.some((spec) => spec.key === key && spec.scope),
  );
  return redesigned(patched(after, { strategy: undefined }), (design) => {
    for (const node of design.routers) {
      if (!igp || !configuresIgp(design.read(node), igp)) continue;
      const protocols = (design.write(node).protocols ??= {});
      protocols[igp] = { ...Object.fromEntries(carried), ...protocols[igp] };
    }
  });
}
