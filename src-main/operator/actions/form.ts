// The questions that an action asks first, as data that the page draws.
import type { Network } from '../../graph/network.ts';
import type { Action } from '../../model/events.ts';

export type Answer = string | number;
/** By the key of each field. */
export type Answers = Record<string, Answer>;

export interface FieldChoice {
  value: string;
  label: string;
}

interface NumberBounds {
  min?: number;
  max?: number;
  /** Refuses zero too. */
  positive?: boolean;
  integer?: boolean;
}

export type Field = { key: string; label: string; hint?: string; initial?: Answer } & (
  | { kind: 'choice'; choices: readonly FieldChoice[] }
  | ({ kind: 'number' | 'rate' | 'time' | 'percent' } & NumberBounds)
  | { kind: 'text' }
);

export interface ActionForm {
  title: string;
  text: string;
  confirm: string;
  /** A field may depend on those before it, by the answers given so far. */
  fields(given: Partial<Answers>): Field[];
  /** `now` is the time on the run's clock. Throws an `InputError` for answers that it cannot take. */
  actions(answers: Answers, now: number): Action[];
}

/** The routers in the order of their names, by id. */
export function routerChoices(network: Network): FieldChoice[] {
  return network.scenario.nodes
    .map(({ id }, node) => ({ value: id, label: network.nodeName(node) }))
    .sort((a, b) => a.label.localeCompare(b.label, 'en', { numeric: true }));
}
