// A router's configuration and its commits, as the inspector lists them.
import type { Network } from '../../../src-main/graph/network.ts';
import { configureAction, inverseOf, isChange } from '../../../src-main/graph/running-config.ts';
import {
  sameValue,
  settingAt,
  statementsOf,
  type ConfigPath,
} from '../../../src-main/model/config-patch.ts';
import type { Action } from '../../../src-main/model/events.ts';
import type { ParameterSpec } from '../../../src-main/model/parameters.ts';
import { formatTime } from '../../../src-main/model/units.ts';
import type { ActionContext } from '../../../src-main/operator/actions/definition.ts';
import { protocolsRunOn } from '../../../src-main/operator/actions/protocols-run.ts';
import { describeEdit, describeNextHop } from '../../../src-main/wording/describe-edit.ts';
import { capitalized } from '../../../src-main/wording/phrases.ts';

export interface ConfigLine {
  name: string;
  value: string;
  note?: string;
  /** The commit that takes the line out. */
  removal: Action;
}

export interface CommitLine {
  number: number;
  at: number;
  author: string;
  comment?: string;
  /** What it changed here or for the whole network. */
  changes: string[];
  /** How many values it changed on other routers. */
  elsewhere: number;
  /** Missing if all that it changed is already as it found it. */
  revert?: Action;
}

function removal(network: Network, node: number, path: ConfigPath): Action {
  return configureAction(network, [{ node, path, value: undefined }]);
}

function formatSetting(spec: ParameterSpec | undefined, value: unknown): string {
  if (typeof value === 'boolean') return value ? 'On' : 'Off';
  if (spec?.type === 'seconds' && typeof value === 'number') return formatTime(value);
  const choice = spec?.type === 'choice' && spec.choices.find((each) => each.value === value);
  return choice ? choice.label : String(value);
}

/** The protocol settings that the router, or one of its interfaces, does not take from the network. */
export function ownSettings(context: ActionContext, node: number): ConfigLine[] {
  const { state, strategies } = context;
  const run = protocolsRunOn(context, node);
  return statementsOf(state.config.of(node))
    .filter(({ path }) => settingAt(path))
    .map(({ path, value }) => {
      const [protocol, key] = path.slice(-2);
      const running = run.find(({ strategy }) => strategy.id === protocol);
      const owner = running?.strategy ?? strategies?.find(({ id }) => id === protocol);
      const spec = owner?.parameters.find((each) => each.key === key);
      const usual =
        protocol === context.strategy.id ? 'For the network' : `${owner?.name}’s default`;
      return {
        name: (spec?.label ?? key) + (path[0] === 'interfaces' ? ` on ${path[1]}` : ''),
        value: formatSetting(spec, value),
        note: running
          ? `${usual}: ${formatSetting(spec, running.parameters[key])}`
          : `For ${owner?.name ?? protocol}, which is not running here`,
        removal: removal(state.network, node, path),
      };
    });
}

export function staticRoutes({ state }: ActionContext, node: number): ConfigLine[] {
  return Object.entries(state.config.of(node).staticRoutes ?? {}).map(([prefix, nextHops]) => ({
    name: prefix,
    value: nextHops.map(describeNextHop).join(', '),
    removal: removal(state.network, node, ['staticRoutes', prefix]),
  }));
}

/** The commits that changed something on a router or for the whole network, the newest first. */
export function commitsOn({ state }: ActionContext, node: number): CommitLine[] {
  const { network, config } = state;
  return config.history.toReversed().flatMap(({ number, at, author, comment, edits }) => {
    const changed = edits.filter(isChange);
    const here = changed.filter((edit) => (edit.node ?? node) === node);
    if (here.length === 0) return [];
    const stands = changed.some((edit) => !sameValue(config.valueAt(edit), edit.before));
    return {
      number,
      at,
      author: author === 'operator' || author === 'scenario' ? capitalized(author) : author,
      comment,
      changes: here.map((edit) => describeEdit(network, edit, edit.after)),
      elsewhere: changed.length - here.length,
      revert: stands
        ? { ...inverseOf(network, changed), comment: `Reverts commit ${number}` }
        : undefined,
    };
  });
}
