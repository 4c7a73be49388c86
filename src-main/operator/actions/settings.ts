// Changing a setting of the routing strategy.
import type { Action } from '../../model/events.ts';
import type { ParameterSpec, ParameterValue } from '../../model/parameters.ts';
import type { ActionContext, Arguments, Definitions } from './definition.ts';
import type { ActionForm, Field } from './form.ts';

const ON_OR_OFF = [
  { value: 'true', label: 'On' },
  { value: 'false', label: 'Off' },
];

function valueField(spec: ParameterSpec, known: ParameterValue): Field {
  const field = { key: `value of ${spec.key}`, label: 'New value', hint: spec.description };
  if (spec.type === 'boolean' || spec.type === 'choice') {
    const choices = spec.type === 'choice' ? spec.choices : ON_OR_OFF;
    return { ...field, kind: 'choice', choices, initial: String(known) };
  }
  const bounds = { min: spec.min, max: spec.max, integer: spec.type === 'integer' };
  const kind = spec.type === 'seconds' ? 'time' : 'number';
  return { ...field, kind, ...bounds, initial: Number(known) };
}

function settingForm({ strategy, parameters }: ActionContext): ActionForm {
  const specs = strategy.parameters.filter(({ fixed }) => !fixed);
  const choices = specs.map(({ key, label }) => ({ value: key, label }));
  return {
    title: `Change a setting of ${strategy.name}`,
    text: 'It is pushed to every router. “show settings” gives the values in force.',
    confirm: 'Change the setting',
    fields: ({ setting }) => [
      { key: 'setting', label: 'Setting', kind: 'choice', choices },
      ...specs.flatMap((spec) =>
        spec.key === setting ? valueField(spec, parameters[spec.key]) : [],
      ),
    ],
    actions: (answers) => [
      {
        type: 'strategy-set',
        key: String(answers.setting),
        value: answers[`value of ${answers.setting}`],
      },
    ],
  };
}

function readSetting(words: Arguments): Action {
  const keys = words.settings.map(({ key }) => key);
  const spec = words.settings[keys.indexOf(words.choice('setting', keys))];
  const value =
    spec.type === 'choice'
      ? words.choice(
          'value',
          spec.choices.map(({ value }) => value),
        )
      : words.text('value', spec.type === 'boolean' ? ['on', 'off'] : []);
  return { type: 'strategy-set', key: spec.key, value };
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
        form: () => settingForm(context),
        disabled: context.strategy.parameters.every(({ fixed }) => fixed),
      },
    spelling: {
      usage: 'set SETTING VALUE',
      meaning: 'change a protocol setting on every router; see "show settings"',
      read: readSetting,
    },
  },
};
