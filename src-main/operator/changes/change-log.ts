import equal from 'fast-deep-equal';
import type { Simulation } from '../../engine/simulation.ts';
import {
  configureAction,
  type Commit,
  type ConfigPlace,
  type PlacedValue,
} from '../../graph/running-config.ts';
import type { ConfigValue } from '../../model/config-patch.ts';
import { InputError } from '../../model/errors.ts';
import { isConfigAction, type ConfigAction, type NetworkEvent } from '../../model/events.ts';
import { formatClock } from '../../model/units.ts';
import { describeEvent } from '../../wording/describe-event.ts';
import { count } from '../../wording/phrases.ts';
import { checkEffect } from './check-effect.ts';
import { holds, keyOf, valuesAfter } from './values.ts';

export interface Change {
  /** From 1. */
  number: number;
  at: number;
  text: string;
  undoneAt?: number;
}

export interface ChangeStatus extends Change {
  /** Something that it set still differs from the original configuration. */
  inForce: boolean;
  /** The later change that has set again the last of what this one set. */
  replacedBy?: number;
}

export interface LoggedChange extends Change {
  /** Absent for a change that is no part of any configuration. */
  commit?: Commit;
}

/**
 * The operator's changes, numbered, over the simulation's history of commits. The configuration is
 * always the one that those not undone give, together with whatever others have committed. So it does
 * not matter in which order they are undone.
 */
export class ChangeLog {
  /** What has been done to the network to make and undo them. */
  readonly actions: NetworkEvent[] = [];

  protected readonly simulation: Simulation;
  private readonly changes: LoggedChange[] = [];
  /** The numbers of the operator's commits. */
  private readonly own = new Set<number>();
  /** For each commit that `rollback` counts: the changes that it made, undid or made again. */
  private readonly steps: LoggedChange[][] = [];
  private known: { commits: number; statuses: ChangeStatus[] } | undefined;

  /** Takes up the commits that the operator has made so far. */
  constructor(simulation: Simulation) {
    this.simulation = simulation;
    const actions = simulation.actions.filter(isConfigAction);
    for (const commit of this.history) {
      const action = actions[this.actions.length];
      if (!equal(commit.action, action)) continue;
      this.actions.push(action);
      this.own.add(commit.number);
      const reverses = action.type === 'configure' ? action.reverses : undefined;
      if (!reverses) this.enter(commit);
      else
        this.mark(
          [...new Set(reverses)].flatMap((number) => this.changes[number - 1] ?? []),
          commit.at,
        );
    }
  }

  get list(): readonly Change[] {
    return this.changes;
  }

  /** The number of the latest change that is not undone. */
  get latest(): number | undefined {
    return this.changes.findLast(({ undoneAt }) => undoneAt === undefined)?.number;
  }

  /** Every place that the operator has set, in the order in which they first did. */
  get places(): ConfigPlace[] {
    const edits = this.changes.flatMap(({ commit }) => commit?.edits ?? []);
    return [...new Map(edits.map((edit) => [keyOf(edit), edit])).values()];
  }

  /** Throws if the action is not valid, or would change nothing. */
  make(action: ConfigAction): Change {
    checkEffect(this.simulation, action);
    return this.enter(this.commit(action));
  }

  /** Numbers something that is done outside the routers, so that it is listed and undone with the rest. */
  note(text: string): Change {
    return this.add({ at: this.simulation.now, text });
  }

  /** Throws unless there is such a change to undo. */
  standing(number: number | undefined): LoggedChange {
    if (number === undefined) throw new InputError('', 'There is nothing to undo.');
    const change = this.changes.at(number - 1);
    if (!change) throw new InputError('', `There is no change ${number}.`);
    if (change.undoneAt === undefined) return change;
    throw new InputError('', `Change ${number} was undone at ${formatClock(change.undoneAt)}.`);
  }

  /** Gives what was done, as a sentence without a full stop. */
  undo(number = this.latest): string {
    const change = this.standing(number);
    const text = `Change ${number} is undone (${change.text})`;
    if (change.commit)
      return this.reverse([change], `undo ${number}`)
        ? text
        : `${text}. The configuration stays as it was`;
    change.undoneAt = this.simulation.now;
    this.known = undefined;
    return text;
  }

  /** As on Junos: goes back to the configuration of so many commits ago, and is itself a commit. */
  rollBack(commits: number): string {
    const { length } = this.steps;
    if (commits === 0)
      throw new InputError('', 'Nothing changed: rollback 0 is the configuration in force.');
    if (commits > length) {
      const made = length === 0 ? 'no commits' : `only ${count(length, 'commit')}`;
      throw new InputError('', `There is no rollback ${commits}: you have made ${made}.`);
    }
    const differing = new Set<LoggedChange>();
    for (const change of this.steps.slice(-commits).flat())
      if (!differing.delete(change)) differing.add(change);
    const reversed = [...differing].sort((a, b) => b.number - a.number);
    this.reverse(reversed, `rollback ${commits}`);
    const outcomes = reversed.map(
      ({ number, text, undoneAt }) =>
        `Change ${number} is ${undoneAt === undefined ? 'made again' : 'undone'} (${text})`,
    );
    return [`Rolled back ${count(commits, 'commit')}`, ...outcomes].join('. ');
  }

  /** Sets all these values or, if the routers refuse one, none. */
  restore(
    values: readonly PlacedValue[],
    about: { reverses?: number[]; comment?: string } = {},
  ): void {
    this.commit({ ...configureAction(this.simulation.network, values), ...about });
  }

  /** By key: the values that the scenario gives, and those that only others' commits would. */
  originals(): Record<'built' | 'untouched', Map<string, ConfigValue>> {
    return { built: valuesAfter(this.history, () => false), untouched: this.valuesWith([]) };
  }

  statuses(): ChangeStatus[] {
    const commits = this.history.length;
    if (this.known?.commits !== commits) this.known = { commits, statuses: this.findStatuses() };
    return this.known.statuses;
  }

  protected commit(action: ConfigAction): Commit {
    this.actions.push(this.simulation.act(action));
    const commit = this.history[this.history.length - 1];
    this.own.add(commit.number);
    return commit;
  }

  /** Undoes those that stand and makes the others again. False if that alters nothing. */
  protected reverse(changes: LoggedChange[], comment: string): boolean {
    const wanted = this.valuesWith(
      this.changes.filter((change) => (change.undoneAt === undefined) !== changes.includes(change)),
    );
    const edits = changes.flatMap(({ commit }) => commit?.edits ?? []);
    const values = Array.from(
      new Map(edits.map((edit) => [keyOf(edit), edit])),
      ([key, { node, path }]) => ({ node, path, value: wanted.get(key) }),
    ).filter((each) => !holds(this.simulation, each, each.value));
    this.restore(values, { reverses: changes.map(({ number }) => number), comment });
    this.mark(changes, this.simulation.now);
    return values.length > 0;
  }

  protected mark(reversed: LoggedChange[], at: number): void {
    for (const change of reversed) change.undoneAt = change.undoneAt === undefined ? at : undefined;
    this.steps.push(reversed);
    this.known = undefined;
  }

  private get history(): readonly Commit[] {
    return this.simulation.state.config.history;
  }

  private enter(commit: Commit): Change {
    const text = describeEvent(this.simulation.network, commit.action);
    const change = this.add({ at: commit.at, text, commit });
    this.steps.push([change]);
    return change;
  }

  private add(made: Omit<LoggedChange, 'number'>): LoggedChange {
    const change = { number: this.changes.length + 1, ...made };
    this.changes.push(change);
    this.known = undefined;
    return change;
  }

  /** What others' commits give, with these changes among them. */
  private valuesWith(changes: readonly LoggedChange[]): Map<string, ConfigValue> {
    const kept = new Set(changes.map(({ commit }) => commit?.number));
    return valuesAfter(this.history, ({ number }) => !this.own.has(number) || kept.has(number));
  }

  private findStatuses(): ChangeStatus[] {
    if (this.changes.length === 0) return [];
    const originals = Object.values(this.originals());
    const differs = (place: ConfigPlace): boolean =>
      originals.every((values) => !holds(this.simulation, place, values.get(keyOf(place))));
    const setBy = new Map<string, number>();
    const statusOf = ({ commit, number, at, text, undoneAt }: LoggedChange): ChangeStatus => {
      const change = { number, at, text, undoneAt };
      if (undoneAt !== undefined || !commit) return { ...change, inForce: undoneAt === undefined };
      const keys = commit.edits.map(keyOf);
      const own = commit.edits.filter((_, index) => !setBy.has(keys[index]));
      const next = keys.reduce((last, key) => Math.max(last, setBy.get(key) ?? 0), 0);
      for (const key of keys) setBy.set(key, number);
      return own.length > 0 || keys.length === 0
        ? { ...change, inForce: own.some(differs) }
        : { ...change, inForce: false, replacedBy: next };
    };
    return this.changes.toReversed().map(statusOf).reverse();
  }
}
