import type { Simulation } from '../../engine/simulation.ts';
import { InputError } from '../../model/errors.ts';
import { isConfigAction, type Action } from '../../model/events.ts';
import { ACTIONS } from '../actions/catalogue.ts';
import type { Target } from '../actions/definition.ts';
import { holds } from './values.ts';

/** Throws if an action is not valid, or would change nothing. */
export function checkEffect(simulation: Simulation, action: Action): void {
  simulation.check(action);
  const { network, state, strategy, parameters } = simulation;
  const { noEffect, offer } = ACTIONS[action.type];
  const { name, target } = subjectOf(simulation, action);
  if (action.type === 'link-standby' || action.type === 'link-activate') {
    if (!network.scenario.links[network.link(action.link)].standby)
      throw new InputError('', `${name} is not a standby link.`);
  }
  if ('member' in action) {
    const up = state.bundles.isUp(network.link(action.link), action.member - 1);
    if (up === (action.type === 'link-member-down')) return;
    throw new InputError('', `Nothing changed: ${name} ${noEffect}.`);
  }
  const effective = isConfigAction(action)
    ? state.config.prepare(action).edits.some((edit) => !holds(simulation, edit, edit.after))
    : !noEffect || [offer?.({ state, strategy, parameters }, target) || []].flat().length > 0;
  if (effective) return;
  const reason = noEffect ? `${name} ${noEffect}` : valueInForce(simulation, action);
  throw new InputError('', `Nothing changed: ${reason}.`);
}

function subjectOf({ network }: Simulation, action: Action): { name: string; target: Target } {
  if ('link' in action) {
    const index = network.link(action.link);
    return { name: network.linkName(index), target: { kind: 'link', index } };
  }
  if ('node' in action) {
    const index = network.node(action.node);
    return { name: network.nodeName(index), target: { kind: 'node', index } };
  }
  if ('group' in action)
    return { name: `risk group ${action.group}`, target: { kind: 'group', name: action.group } };
  return { name: 'that traffic', target: { kind: 'network' } };
}

function valueInForce({ parameters }: Simulation, action: Action): string {
  if (action.type === 'link-metric') return `the metric is already ${action.metric}`;
  if (action.type === 'strategy-set') return `${action.key} is already ${parameters[action.key]}`;
  return 'the configuration is already so';
}
