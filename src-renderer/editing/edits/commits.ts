// The commits that a scenario schedules, each of which builds on what the ones before it left.
import { Network } from '../../../src-main/graph/network.ts';
import { startupConfig } from '../../../src-main/graph/running-config.ts';
import { applyPatch } from '../../../src-main/model/config-patch.ts';
import { checkRouting } from '../../../src-main/model/config/check.ts';
import { InputError } from '../../../src-main/model/errors.ts';
import { routingSchema, type RouterConfig } from '../../../src-main/model/router-config.ts';
import type { Scenario } from '../../../src-main/model/scenario.ts';
import { checkSchema, FieldError } from '../../../src-main/model/schema-check.ts';
import { formatClock } from '../../../src-main/model/units.ts';
import { reviseCommits, type Change } from './configs.ts';

interface Scheduled {
  /** Its place in the scenario's events. */
  event: number;
  at: number;
  change: Change;
}

export interface BrokenChange extends Scheduled {
  reason: string;
}

function scheduled({ events }: Scenario): Scheduled[] {
  return events
    .flatMap((each, event) =>
      each.type === 'configure'
        ? (each.changes ?? []).map((change) => ({ event, at: each.at, change }))
        : [],
    )
    .sort((a, b) => a.at - b.at);
}

/** A router's whole configuration just before the commit that has this time and place in the events. */
export function configBefore(
  network: Network,
  node: number,
  at: number,
  event: number,
): RouterConfig {
  return scheduled(network.scenario)
    .filter((each) => each.event !== event && (each.at - at || each.event - event) < 0)
    .filter(({ change }) => network.node(change.node) === node)
    .reduce((config, each) => applyPatch(config, each.change.config), startupConfig(network, node));
}

/** Throws if the routing parts of a whole configuration do not go together. */
export function checkWhole(network: Network, node: number, config: RouterConfig): void {
  checkSchema(routingSchema, config);
  checkRouting(network.addresses, node, config, (path, reason) => {
    throw new FieldError(config, path, reason);
  });
}

/** The scheduled changes that a run would refuse. */
export function brokenChanges(scenario: Scenario): BrokenChange[] {
  const changes = scheduled(scenario);
  if (changes.length === 0) return [];
  const network = new Network({ ...scenario, demands: [] });
  const configs = new Map<number, RouterConfig>();
  return changes.flatMap((each) => {
    const node = network.node(each.change.node);
    const config = applyPatch(
      configs.get(node) ?? startupConfig(network, node),
      each.change.config,
    );
    try {
      checkWhole(network, node, config);
    } catch (error) {
      if (error instanceof InputError) return { ...each, reason: error.message };
      throw error;
    }
    configs.set(node, config);
    return [];
  });
}

function newlyBroken(before: Scenario, after: Scenario): BrokenChange[] {
  const broken = brokenChanges(after);
  const known = new Set((broken.length > 0 ? brokenChanges(before) : []).map(({ at }) => at));
  return broken.filter(({ at }) => !known.has(at));
}

/** Refuses an edit that takes away what a scheduled change needs. */
export function checkSchedule(before: Scenario, after: Scenario): Scenario {
  const [broken] = newlyBroken(before, after);
  if (!broken) return after;
  throw new InputError(
    '',
    `The change scheduled for ${formatClock(broken.at)} could no longer be made: ${broken.reason}`,
  );
}

/** Drops the scheduled changes to what an edit has removed. */
export function dropBrokenChanges(before: Scenario, after: Scenario): Scenario {
  const broken = new Set(newlyBroken(before, after).map(({ change }) => change));
  if (broken.size === 0) return after;
  const events = reviseCommits(after.events, (change) => (broken.has(change) ? [] : [change]));
  return { ...after, events };
}
