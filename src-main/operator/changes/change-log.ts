import { changedParameters } from '../../engine/settings.ts';
import type { Simulation } from '../../engine/simulation.ts';
import { InputError } from '../../model/errors.ts';
import { inTimeOrder, type NetworkEvent } from '../../model/events.ts';
import { NetworkState } from '../../graph/network-state.ts';
import { parseParameter } from '../../model/parameters.ts';
import { formatClock } from '../../model/units.ts';
import { count } from '../../wording/phrases.ts';
import {
  checkChange,
  itemsOf,
  restoring,
  type ConfigItem,
  type Configuration,
} from './configuration.ts';
import type { Maintenance } from '../../drills/maintenance.ts';
import { describeMove, type ConfigMove, type Move } from '../../drills/moves.ts';
import type { Rules } from '../../drills/rules.ts';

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

type Postponement = Extract<Move, { type: 'postpone' }>;

interface Entry extends Change {
  move: ConfigMove | Postponement;
  /** What rules 1 undo it by. */
  found?: ConfigMove[];
}
type ConfigEntry = Entry & { move: ConfigMove };

const configures = (entry: Entry): entry is ConfigEntry => entry.move.type !== 'postpone';

/**
 * The trainee's changes. The configuration is always the one that those not undone give, in their
 * order, together with whatever others have done. So it does not matter in which order they are undone.
 */
export class ChangeLog {
  /** What has been done to the network to make and undo them. */
  readonly actions: NetworkEvent[] = [];
  private readonly entries: Entry[] = [];
  /** By commit: the changes that it made, undid or made again. */
  private readonly commits: ConfigEntry[][] = [];

  private readonly simulation: Simulation;
  private readonly maintenance: Maintenance;
  private readonly rules: Rules;
  private known: { changes: number; statuses: ChangeStatus[] } | undefined;

  constructor(simulation: Simulation, maintenance: Maintenance, rules: Rules) {
    this.simulation = simulation;
    this.maintenance = maintenance;
    this.rules = rules;
  }

  get list(): readonly Change[] {
    return this.entries;
  }

  make(move: ConfigMove | Postponement): void {
    const { now, network } = this.simulation;
    const made = { number: this.entries.length + 1, at: now };
    if (move.type === 'postpone') {
      this.maintenance.postpone(move.work, now);
      this.entries.push({ ...made, text: describeMove(network, move), move });
    } else {
      checkChange(this.simulation, move);
      const entry = { ...made, text: describeMove(network, move), move, found: this.foundBy(move) };
      this.act([move]);
      this.entries.push(entry);
      this.commits.push([entry]);
    }
    this.known = undefined;
  }

  /** Gives what was done, as a sentence without a full stop. */
  undo(number: number | undefined): string {
    const { now } = this.simulation;
    if (number === undefined) throw new InputError('', 'There is nothing to undo.');
    const entry = this.entries.at(number - 1);
    if (!entry) throw new InputError('', `There is no change ${number}.`);
    if (entry.undoneAt !== undefined)
      throw new InputError('', `Change ${number} was undone at ${formatClock(entry.undoneAt)}.`);
    const text = `Change ${number} is undone (${entry.text})`;
    if (configures(entry) && !entry.found)
      return this.toggle([entry]) ? text : `${text}. The configuration stays as it was`;
    if (entry.move.type === 'postpone') this.maintenance.reinstate(entry.move.work, now);
    else this.act(entry.found ?? []);
    entry.undoneAt = now;
    this.known = undefined;
    return text;
  }

  /**
   * As on Junos: goes back to the configuration of so many commits ago, and is itself a commit.
   * Planned work is no part of a router's configuration, and is left alone.
   */
  rollBack(commits: number): string {
    const { length } = this.commits;
    if (commits === 0)
      throw new InputError('', 'Nothing changed: rollback 0 is the configuration in force.');
    if (commits > length) {
      const made = length === 0 ? 'no commits' : `only ${count(length, 'commit')}`;
      throw new InputError('', `There is no rollback ${commits}: you have made ${made}.`);
    }
    const differing = new Set<ConfigEntry>();
    for (const entry of this.commits.slice(-commits).flat())
      if (!differing.delete(entry)) differing.add(entry);
    const toggled = [...differing].sort((a, b) => b.number - a.number);
    this.toggle(toggled);
    const outcomes = toggled.map(
      ({ number, text, undoneAt }) =>
        `Change ${number} is ${undoneAt === undefined ? 'made again' : 'undone'} (${text})`,
    );
    return [`Rolled back ${count(commits, 'commit')}`, ...outcomes].join('. ');
  }

  statuses(): ChangeStatus[] {
    const { changes } = this.simulation;
    if (this.known?.changes !== changes) this.known = { changes, statuses: this.findStatuses() };
    return this.known.statuses;
  }

  /** The configuration as it would be now, had the trainee changed nothing. */
  untouched(): Configuration {
    return this.replay([]);
  }

  private findStatuses(): ChangeStatus[] {
    const { simulation } = this;
    if (this.entries.length === 0) return [];
    const originals = [this.designed(), this.untouched()];
    const differs = ({ read }: ConfigItem): boolean =>
      originals.every((original) => read(original) !== read(simulation));
    const setBy = new Map<string, number>();
    const statusOf = ({ move, number, at, text, undoneAt }: Entry): ChangeStatus => {
      const change = { number, at, text, undoneAt };
      if (undoneAt !== undefined) return { ...change, inForce: false };
      if (move.type === 'postpone') return { ...change, inForce: true };
      const items = itemsOf(simulation.state, move);
      const own = items.filter(({ key }) => !setBy.has(key));
      const next = items.reduce((last, { key }) => Math.max(last, setBy.get(key) ?? 0), 0);
      for (const { key } of items) setBy.set(key, number);
      return own.length > 0
        ? { ...change, inForce: own.some(differs) }
        : { ...change, inForce: false, replacedBy: next };
    };
    return this.entries.toReversed().map(statusOf).reverse();
  }

  private foundBy(move: ConfigMove): ConfigMove[] | undefined {
    if (this.rules > 1) return undefined;
    return restoring(this.simulation, move).filter(
      (back) => !('metric' in back && 'metric' in move && back.metric === move.metric),
    );
  }

  /** Undoes those that stand and makes the others again, as one commit. False if that alters nothing. */
  private toggle(toggled: ConfigEntry[]): boolean {
    const { simulation } = this;
    const wanted = this.replay(
      this.entries
        .filter(configures)
        .filter((entry) => (entry.undoneAt === undefined) !== toggled.includes(entry)),
    );
    const restored = new Set<string>();
    const needed = (move: ConfigMove): ConfigItem[] =>
      itemsOf(simulation.state, move).filter(
        ({ key, read }) => !restored.has(key) && read(wanted) !== read(simulation),
      );
    const actions = toggled.flatMap(({ move }) => {
      const items = needed(move);
      const back = restoring(wanted, move).filter(
        (action) => action.type !== 'link-metric' || needed(action).length > 0,
      );
      for (const { key } of items) restored.add(key);
      return items.length > 0 ? back : [];
    });
    this.act(this.inAllowedOrder(actions));
    for (const entry of toggled)
      entry.undoneAt = entry.undoneAt === undefined ? simulation.now : undefined;
    this.commits.push(toggled);
    this.known = undefined;
    return actions.length > 0;
  }

  /** Settings constrain each other, and change one at a time. Throws if no order is allowed. */
  private inAllowedOrder(actions: ConfigMove[]): ConfigMove[] {
    const { strategy } = this.simulation;
    let { parameters } = this.simulation;
    const ordered: ConfigMove[] = actions.filter(({ type }) => type !== 'strategy-set');
    const waiting = actions.filter((action) => action.type === 'strategy-set');
    for (let refusals = 0, next = waiting.shift(); next; next = waiting.shift()) {
      try {
        parameters = changedParameters(strategy, parameters, { ...next, at: 0 });
        ordered.push(next);
        refusals = 0;
      } catch (error) {
        if (++refusals > waiting.length) throw error;
        waiting.push(next);
      }
    }
    return ordered;
  }

  private act(actions: readonly ConfigMove[]): void {
    for (const action of actions) this.actions.push(this.simulation.act(action));
  }

  private designed(): Configuration {
    const { network, settings } = this.simulation;
    return { state: new NetworkState(network), parameters: { ...settings.parameters } };
  }

  /** The configuration that the scenario's events so far and these changes give. */
  private replay(changes: readonly ConfigEntry[]): Configuration {
    const { network, strategy, now } = this.simulation;
    const { state, parameters } = this.designed();
    const own = new Set<NetworkEvent>(changes.map(({ move, at }) => ({ ...move, at })));
    const others = network.scenario.events.filter(({ at }) => at <= now);
    for (const event of inTimeOrder([...others, ...own])) {
      if (event.type !== 'strategy-set') state.apply(event);
      else if (own.has(event))
        parameters[event.key] = parseParameter(strategy.parameters, event.key, event.value);
      else {
        try {
          Object.assign(parameters, changedParameters(strategy, parameters, event));
        } catch (error) {
          // The simulation too passes over a scheduled setting that does not apply.
          if (!(error instanceof InputError)) throw error;
        }
      }
    }
    return { state, parameters };
  }
}
