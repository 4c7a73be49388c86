// What it takes to define an action. Menus, forms, the console and drills are derived from this.
import type { Dir } from '../../graph/direction.ts';
import type { NetworkState } from '../../graph/network-state.ts';
import type { Network } from '../../graph/network.ts';
import type { ConfigPath } from '../../model/config-patch.ts';
import type { Action } from '../../model/events.ts';
import type { ParameterSpec, ParameterValues } from '../../model/parameters.ts';
import type { Scenario } from '../../model/scenario.ts';
import type { Tool } from '../../wording/drill-terms.ts';
import type { ActionForm } from './form.ts';

/** What an action is aimed at. `traffic` is all that one router sends, or sends to another. */
export type Target =
  | { kind: 'link' | 'node' | 'demand'; index: number }
  | { kind: 'traffic'; from: number; to?: number }
  | { kind: 'group'; name: string }
  | { kind: 'network' };

export type Element = 'link' | 'router' | 'group' | 'traffic' | 'strategy';

/** Something breaks, something is put right, or something is changed on purpose. */
export type ActionTone = 'fault' | 'repair' | 'change';

/** The network as the operator knows it. */
export interface ActionContext {
  state: NetworkState;
  strategy: { id: string; name: string; parameters: readonly ParameterSpec[] };
  /** The strategy's settings for the whole network. */
  parameters: ParameterValues;
  /** Every strategy, for the settings that a router has for another than the run's own. */
  strategies?: readonly ActionContext['strategy'][];
  /** What a drill allows its trainee. Without it, every action is allowed. */
  tools?: readonly Tool[];
}

/** One entry of a menu: it acts at once, or asks first. */
export type MenuItem = { label: string; disabled?: boolean } & (
  { actions: Action[] } | { form: () => ActionForm }
);

/** The rest of a console line. Each method takes the next words, or throws with the reason. */
export interface Arguments {
  readonly network: Network;
  readonly strategy: { id: string; parameters: readonly ParameterSpec[] };
  readonly ended: boolean;
  /** Takes the next word if it is this one. */
  accept(word: string): boolean;
  /** The same, for a word that is tolerated and never offered as a completion. */
  skip(word: string): boolean;
  /** The same, where a router could stand: the word may also begin its name. */
  keyword(word: string): boolean;
  /** `hints` are offered as completions. */
  text(what: string, hints?: readonly string[]): string;
  /** Above zero, unless `zero` allows it. */
  number(what: string, zero?: 'or zero'): number;
  ordinal(what: string): number;
  /** The next word, if it is meant as an address or a prefix. */
  address(): string | undefined;
  rate(): number;
  seconds(what: string): number;
  choice<T extends string>(what: string, choices: readonly T[]): T;
  router(): number;
  /** The direction to a neighbour, unless the line ends here. */
  optionalDirection(from: number): Dir | undefined;
  direction(from: number): Dir;
  /** The same, by the neighbour or by the interface's name. */
  port(from: number): Dir;
  optionalPort(from: number): Dir | undefined;
  /** A link by its id, if the next word is one. */
  linkById(): number | undefined;
  link(): number;
}

/** How an action is written at the console. Actions that share a verb share its `read`. */
export interface Spelling {
  /** Begins with the verb. */
  usage: string;
  meaning: string;
  read(words: Arguments, now: number): Action;
}

export interface ActionDefinition<A extends Action = Action> {
  /** Its name in a list of all actions. */
  title: string;
  description: string;
  element: Element;
  tone: ActionTone;
  /** The drill tool that permits it. One that has none is never a trainee's. */
  tool?: Tool;
  /** Kept out of the first level of a menu. */
  advanced?: boolean;
  /** For one that is a `configure` commit: whether it is the action that sets such a value. */
  sets?(path: ConfigPath): boolean;
  /** What is said of its element when there is nothing for it to do. */
  noEffect?: string;
  /** How it is on offer for a target in its present condition, if it is. */
  offer?(context: ActionContext, target: Target): MenuItem | MenuItem[] | false | undefined;
  /** What puts the network back as it was built, if the action leaves a lasting change. */
  inverse?(action: A, scenario: Scenario): Action[];
  spelling?: Spelling;
}

type OfType<A, T> = A extends { type: infer Types } ? (T extends Types ? A : never) : never;

/** The definitions of some types of event. Their schemas are those of model/events.ts. */
export type Definitions<T extends Action['type']> = {
  [Type in T]: ActionDefinition<OfType<Action, Type>>;
};

export const linkId = ({ scenario }: Network, link: number): string => scenario.links[link].id;
export const nodeId = ({ scenario }: Network, node: number): string => scenario.nodes[node].id;
