// Which IGP our routers run, and BFD beneath it.
import { bothDirs } from '../../../src-main/graph/direction.ts';
import { configuresIgp, isConfigured, type Igp } from '../../../src-main/model/config/enabled.ts';
import type { ParameterSpec } from '../../../src-main/model/parameters.ts';
import type { Scenario } from '../../../src-main/model/scenario.ts';
import { dropBrokenChanges } from '../edits/commits.ts';
import { patched } from '../edits/records.ts';
import { mostCommon, redesigned, type Draft } from './draft.ts';
import { startIsis } from './isis.ts';
import { startOspf } from './ospf.ts';

export const IGP_NAMES: Record<Igp, string> = { ospf: 'OSPF', isis: 'IS-IS' };
export const IGPS: readonly Igp[] = ['ospf', 'isis'];

export function igpsOf(draft: Draft, node: number): Igp[] {
  return IGPS.filter((igp) => configuresIgp(draft.read(node), igp));
}

/** The one that most of our routers run, or else the one that the scenario opens with. */
export function networkIgp(draft: Draft): Igp {
  const running = mostCommon(draft.ours.flatMap((node) => igpsOf(draft, node)));
  return running ?? (draft.scenario.strategy?.id === 'isis' ? 'isis' : 'ospf');
}

export function startIgp(draft: Draft, node: number, igp: Igp): void {
  if (!configuresIgp(draft.read(node), igp)) (igp === 'ospf' ? startOspf : startIsis)(draft, node);
}

export function stopIgp(draft: Draft, node: number, igp: Igp): void {
  if (!configuresIgp(draft.read(node), igp)) return;
  const config = draft.write(node);
  for (const part of [config, ...Object.values(config.interfaces ?? {})]) delete part[igp];
}

/** Starts an IGP on our routers, unless some run one already. */
export function needIgp(draft: Draft): void {
  const { ours } = draft;
  if (ours.some((node) => igpsOf(draft, node).length > 0)) return;
  const igp = networkIgp(draft);
  for (const node of ours) startIgp(draft, node, igp);
}

export function withIgp(scenario: Scenario): Scenario {
  return redesigned(scenario, needIgp);
}

/** Every one of our routers runs it, and no other IGP. One that has it already keeps its settings. */
export function runIgp(scenario: Scenario, igp: Igp): Scenario {
  const edited = redesigned(scenario, (draft) => {
    for (const node of draft.ours) {
      stopIgp(draft, node, igp === 'ospf' ? 'isis' : 'ospf');
      startIgp(draft, node, igp);
    }
  });
  return dropBrokenChanges(scenario, edited);
}

export function hasBfd(draft: Draft, link: number): boolean {
  return bothDirs(link).every((dir) => draft.readInterface(draft.plan.linkEnds[dir]).bfd?.enabled);
}

export function switchBfd(draft: Draft, link: number, on: boolean): void {
  for (const dir of bothDirs(link)) {
    const entry = draft.writeInterface(draft.plan.linkEnds[dir]);
    entry.bfd = { ...entry.bfd, enabled: on || undefined };
  }
}

export function setBfd(scenario: Scenario, links: readonly number[], on: boolean): Scenario {
  return redesigned(scenario, (draft) => {
    for (const link of links) switchBfd(draft, link, on);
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
  return redesigned(patched(after, { strategy: undefined }), (draft) => {
    for (const node of draft.routers) {
      if (!igp || !configuresIgp(draft.read(node), igp)) continue;
      const protocols = (draft.write(node).protocols ??= {});
      protocols[igp] = { ...Object.fromEntries(carried), ...protocols[igp] };
    }
  });
}
