// Changing a setting of the routing strategy: everywhere, on one router, or on one interface.
import { bothDirs, type Dir } from '../../graph/direction.ts';
import type { Network } from '../../graph/network.ts';
import type { ConfigPlace } from '../../graph/running-config.ts';
import { settingAt } from '../../model/config-patch.ts';
import { InputError } from '../../model/errors.ts';
import type { Action } from '../../model/events.ts';
import { parseParameter, type ParameterSpec, type ParameterValue } from '../../model/parameters.ts';
import { commitOf, interfaceChoice, interfaceLabel, onInterface } from './commit.ts';
import type {
  ActionContext,
  ActionDefinition,
  Arguments,
  Definitions,
  Target,
} from './definition.ts';
import type { ActionForm, Answers, Field } from './form.ts';
import { protocolsRunOn, type ProtocolRun } from './protocols-run.ts';

/** A router, or one of its interfaces. */
interface Site {
  node: number;
  dir?: Dir;
}

interface LocalSettings extends ProtocolRun {
  sites: Site[];
  specs: ParameterSpec[];
}

const ON_OR_OFF = [
  { value: 'true', label: 'On' },
  { value: 'false', label: 'Off' },
];

function placeOf(
  network: Network,
  { node, dir }: Site,
  protocol: string,
  key: string,
): ConfigPlace {
  const path = ['protocols', protocol, key];
  return dir === undefined ? { node, path } : onInterface(network, dir, ...path);
}

/** Which setting, and then its value. `where` keeps apart the values that are typed for different places. */
function settingFields(
  specs: readonly ParameterSpec[],
  { setting, where = '' }: Partial<Answers>,
  known: (key: string) => ParameterValue,
): Field[] {
  const choices = specs.map(({ key, label }) => ({ value: key, label }));
  const which: Field = { key: 'setting', label: 'Setting', kind: 'choice', choices };
  const spec = specs.find(({ key }) => key === setting);
  if (!spec) return [which];
  const field = { key: `${spec.key} at ${where}`, label: 'New value', hint: spec.description };
  if (spec.type === 'boolean' || spec.type === 'choice') {
    const choices = spec.type === 'choice' ? spec.choices : ON_OR_OFF;
    return [which, { ...field, kind: 'choice', choices, initial: String(known(spec.key)) }];
  }
  const bounds = { min: spec.min, max: spec.max, integer: spec.type === 'integer' };
  const kind = spec.type === 'seconds' ? 'time' : 'number';
  return [which, { ...field, kind, ...bounds, initial: Number(known(spec.key)) }];
}

function settingIn(answers: Answers): { key: string; value: ParameterValue } {
  return {
    key: String(answers.setting),
    value: answers[`${answers.setting} at ${answers.where ?? ''}`],
  };
}

function networkForm({ strategy, parameters }: ActionContext): ActionForm {
  const specs = strategy.parameters.filter(({ fixed }) => !fixed);
  return {
    title: `Change a setting of ${strategy.name}`,
    text: 'It is pushed to every router. “show settings” gives the values in force.',
    confirm: 'Change the setting',
    fields: (given) => settingFields(specs, given, (key) => parameters[key]),
    actions: (answers) => [{ type: 'strategy-set', ...settingIn(answers) }],
  };
}

/** For each protocol on a router, or at the ends of a link, the settings that can differ there. */
function localSettings(context: ActionContext, target: Target): LocalSettings[] {
  const { tail } = context.state.network;
  const onLink = target.kind === 'link';
  if (!onLink && target.kind !== 'node') return [];
  const sites: Site[] = onLink
    ? bothDirs(target.index).map((dir) => ({ node: tail[dir], dir }))
    : [{ node: target.index }];
  const runs = sites.flatMap((site) =>
    protocolsRunOn(context, site.node).map((run) => ({ run, site })),
  );
  return [...Map.groupBy(runs, ({ run }) => run.strategy.id).values()].map((group) => ({
    ...group[0].run,
    sites: group.map(({ site }) => site),
    specs: group[0].run.strategy.parameters.filter(
      ({ fixed, scope }) => !fixed && (onLink ? scope === 'interface' : scope),
    ),
  }));
}

function localForm(
  { state }: ActionContext,
  { strategy, parameters, sites, specs }: LocalSettings,
): ActionForm {
  const { network, config } = state;
  const choices = sites.flatMap(({ dir }) =>
    dir === undefined ? [] : interfaceChoice(network, dir),
  );
  const onLink = choices.length > 0;
  const siteIn = ({ where }: Partial<Answers>): Site =>
    sites.find(({ dir }) => String(dir) === where) ?? sites[0];
  const known = (site: Site, key: string): ParameterValue => {
    const layers = [site, { node: site.node }].map((each) =>
      config.valueAt(placeOf(network, each, strategy.id, key)),
    );
    return parseParameter(specs, key, layers[0] ?? layers[1] ?? parameters[key]);
  };
  return {
    title: `Change a setting on ${onLink ? 'one interface' : network.nodeName(sites[0].node)}`,
    text: `It holds here in place of the network’s value.${onLink ? ' Some settings have to match at the two ends of a link.' : ''}`,
    confirm: 'Change the setting',
    fields: (given) => [
      ...(onLink ? [{ key: 'where', label: 'Interface', kind: 'choice', choices } as const] : []),
      ...(onLink && given.where === undefined
        ? []
        : settingFields(specs, given, (key) => known(siteIn(given), key))),
    ],
    actions(answers) {
      const { key, value } = settingIn(answers);
      const place = placeOf(network, siteIn(answers), strategy.id, key);
      return [commitOf(network, place, parseParameter(specs, key, value))];
    },
  };
}

function offerRemoval(
  context: ActionContext,
  target: Target,
): ReturnType<Required<ActionDefinition>['offer']> {
  const { network, config } = context.state;
  const protocols = localSettings(context, target);
  const given = protocols.flatMap(({ strategy, sites, specs }) =>
    sites.flatMap((site) =>
      specs.flatMap(({ key, label }) => {
        const place = placeOf(network, site, strategy.id, key);
        const which = protocols.length > 1 ? `${label} (${strategy.name})` : label;
        const name =
          site.dir === undefined ? which : `${which} on ${interfaceLabel(network, site.dir)}`;
        return config.valueAt(place) === undefined ? [] : { place, name };
      }),
    ),
  );
  const choices = given.map(({ name }, index) => ({ value: String(index), label: name }));
  return (
    given.length > 0 && {
      label: 'Remove a setting here…',
      form: () => ({
        title: LOCAL_SETTING_ACTIONS['router-unset'].title,
        text: LOCAL_SETTING_ACTIONS['router-unset'].description,
        confirm: 'Remove the setting',
        fields: () => [{ key: 'setting', label: 'Setting', kind: 'choice', choices, initial: '0' }],
        actions: ({ setting }) => [commitOf(network, given[Number(setting)].place, undefined)],
      }),
    }
  );
}

function readSpec(words: Arguments): ParameterSpec {
  const { parameters } = words.strategy;
  const keys = parameters.map(({ key }) => key);
  return parameters[keys.indexOf(words.choice('setting', keys))];
}

function readPlace(words: Arguments, { key }: ParameterSpec): ConfigPlace {
  const node = words.router();
  return placeOf(words.network, { node, dir: words.optionalPort(node) }, words.strategy.id, key);
}

function readSet(words: Arguments): Action {
  const spec = readSpec(words);
  const value =
    spec.type === 'choice'
      ? words.choice(
          'value',
          spec.choices.map(({ value }) => value),
        )
      : words.text('value', spec.type === 'boolean' ? ['on', 'off'] : []);
  if (!words.accept('on')) return { type: 'strategy-set', key: spec.key, value };
  return commitOf(words.network, readPlace(words, spec), parseParameter([spec], spec.key, value));
}

function readUnset(words: Arguments): Action {
  const spec = readSpec(words);
  if (!words.accept('on')) throw new InputError('', 'The word "on" is missing.');
  return commitOf(words.network, readPlace(words, spec), undefined);
}

export const SETTING_ACTIONS: Definitions<'strategy-set'> = {
  'strategy-set': {
    title: 'Change a routing setting',
    description: 'One setting of the routing strategy gets a new value on every router.',
    element: 'strategy',
    tone: 'change',
    tool: 'setting',
    offer: (context, target) =>
      target.kind === 'network' && {
        label: 'Change a setting…',
        form: () => networkForm(context),
        disabled: context.strategy.parameters.every(({ fixed }) => fixed),
      },
    spelling: {
      usage: 'set SETTING VALUE',
      meaning: 'change a protocol setting on every router; see "show settings"',
      read: readSet,
    },
  },
};

const LOCAL = {
  element: 'router',
  tool: 'local-setting',
  advanced: true,
  sets: (path) => settingAt(path) !== undefined,
} satisfies Partial<ActionDefinition>;

export const LOCAL_SETTING_ACTIONS: Record<'router-set' | 'router-unset', ActionDefinition> = {
  'router-set': {
    ...LOCAL,
    title: 'Change a setting on one router or interface',
    description: 'A router or an interface gets a value of its own, in place of the network’s.',
    tone: 'change',
    offer(context, target) {
      const protocols = localSettings(context, target).filter(({ specs }) => specs.length > 0);
      return protocols.map((each) => ({
        label: `Change a setting ${protocols.length > 1 ? `of ${each.strategy.name} ` : ''}here…`,
        form: () => localForm(context, each),
      }));
    },
    spelling: {
      usage: 'set SETTING VALUE on A [B]',
      meaning: 'change a setting on router A, or on its interface to B',
      read: readSet,
    },
  },
  'router-unset': {
    ...LOCAL,
    title: 'Remove a setting from one router or interface',
    description: 'An interface goes back to its router’s value, and a router to the network’s.',
    tone: 'repair',
    offer: offerRemoval,
    spelling: { usage: 'unset SETTING on A [B]', meaning: 'remove that value', read: readUnset },
  },
};
