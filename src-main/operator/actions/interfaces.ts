// Shutting down or draining one end of a link.
import { bothDirs, type Dir } from '../../graph/direction.ts';
import type { Network } from '../../graph/network.ts';
import type { Action } from '../../model/events.ts';
import { keysOf } from '../../wording/drill-terms.ts';
import { commitOf, interfaceChoice, onInterface } from './commit.ts';
import type { ActionDefinition, Arguments } from './definition.ts';

const VERBS = {
  shut: { field: 'shutdown', on: true },
  unshut: { field: 'shutdown', on: false },
  drain: { field: 'drained', on: true },
  undrain: { field: 'drained', on: false },
} as const;
type Verb = keyof typeof VERBS;

function actionOf(network: Network, verb: Verb, dir: Dir): Action {
  const { field, on } = VERBS[verb];
  return commitOf(network, onInterface(network, dir, field), on || undefined);
}

function read(words: Arguments): Action {
  const dir = words.port(words.router());
  const verb = words.skip('shutdown') ? 'shut' : words.choice('action', keysOf(VERBS));
  return actionOf(words.network, verb, dir);
}

function define(verb: Verb, title: string, description: string, meaning: string): ActionDefinition {
  const { field, on } = VERBS[verb];
  return {
    title,
    description,
    element: 'link',
    tone: on ? 'change' : 'repair',
    tool: 'one-end',
    advanced: true,
    sets: (path) => path[0] === 'interfaces' && path[2] === field,
    offer({ state: { network, config } }, target) {
      if (target.kind !== 'link') return undefined;
      const choices = bothDirs(target.index)
        .filter((dir) => Boolean(config.valueAt(onInterface(network, dir, field))) !== on)
        .map((dir) => interfaceChoice(network, dir));
      if (choices.length === 0) return undefined;
      return {
        label: `${title}…`,
        form: () => ({
          title: `${title} of ${network.linkName(target.index)}`,
          text: description,
          confirm: title,
          fields: () => [
            { key: 'end', label: 'Interface', kind: 'choice', choices, initial: choices[0].value },
          ],
          actions: ({ end }) => [actionOf(network, verb, Number(end))],
        }),
      };
    },
    spelling: { usage: `interface A B ${verb}`, meaning, read },
  };
}

export const INTERFACE_ACTIONS = {
  'interface-shut': define(
    'shut',
    'Shut one end',
    'One router turns its interface off. The other sees the link go down.',
    "turn off A's end alone; B may be the name of A's interface",
  ),
  'interface-unshut': define(
    'unshut',
    'Enable one end',
    'One router turns its interface on again. The link returns once both ends are on.',
    'turn that end on again',
  ),
  'interface-drain': define(
    'drain',
    'Drain one end',
    'One router steers traffic off the link. Traffic in the other direction stays on it.',
    'steer traffic off the direction from A to B',
  ),
  'interface-undrain': define(
    'undrain',
    'Undrain one end',
    'Routing may use the link from that end as usual again.',
    'put that direction back in use',
  ),
};
