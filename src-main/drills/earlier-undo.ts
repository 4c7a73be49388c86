// How changes were taken back under rules 1 and 2, so that those attempts keep their scores.
import type { Simulation } from '../engine/simulation.ts';
import type { Network } from '../graph/network.ts';
import { configureAction, isChange, type PlacedValue } from '../graph/running-config.ts';
import { InputError } from '../model/errors.ts';
import type { Configure } from '../model/events.ts';
import { ChangeLog, type LoggedChange } from '../operator/changes/change-log.ts';
import { keyOf } from '../operator/changes/values.ts';
import type { Rules } from './rules.ts';

/** Both ends of a link's switch went together, as did rate limits. Any other value went alone. */
function stepOf({ addresses }: Network, place: PlacedValue): string {
  const [section, name, field] = place.path;
  if (place.node === undefined) return keyOf(place);
  if (section === 'policers') return section;
  const isSwitch = section === 'interfaces' && field !== 'metric';
  return isSwitch ? `${field} ${addresses.named(place.node, name)?.link}` : keyOf(place);
}

/** Rules 2: several values go back in several commits. */
class StepwiseChangeLog extends ChangeLog {
  override restore(values: readonly PlacedValue[]): void {
    const { network } = this.simulation;
    const steps = Array.from(
      Map.groupBy(values, (each) => stepOf(network, each)).values(),
      (step) => configureAction(network, step),
    );
    const settings = this.inAllowedOrder(steps.filter((step) => step.settings));
    for (const step of [...steps.filter((step) => !step.settings), ...settings]) this.commit(step);
  }

  /** Settings constrain each other. Throws if no order is allowed. */
  private inAllowedOrder(waiting: Configure[]): Configure[] {
    const ordered: Configure[] = [];
    let settings = {};
    for (let refusals = 0, next = waiting.shift(); next; next = waiting.shift()) {
      try {
        this.simulation.check({ type: 'configure', settings: { ...settings, ...next.settings } });
        settings = { ...settings, ...next.settings };
        ordered.push(next);
        refusals = 0;
      } catch (error) {
        if (!(error instanceof InputError) || ++refusals > waiting.length) throw error;
        waiting.push(next);
      }
    }
    return ordered;
  }
}

/** Rules 1: an undo puts back the values that the change found, whatever has been changed since. */
class FirstChangeLog extends StepwiseChangeLog {
  override rollBack(): string {
    throw new InputError('', 'This attempt is played by rules that have no such move.');
  }

  protected override reverse(changes: LoggedChange[]): boolean {
    const found = changes
      .flatMap(({ commit }) => commit?.edits ?? [])
      .filter((edit) => edit.path[2] !== 'metric' || isChange(edit));
    this.restore(found.map(({ node, path, before }) => ({ node, path, value: before })));
    this.mark(changes, this.simulation.now);
    return true;
  }
}

export function changeLogUnder(rules: Rules, simulation: Simulation): ChangeLog {
  if (rules > 2) return new ChangeLog(simulation);
  return rules === 2 ? new StepwiseChangeLog(simulation) : new FirstChangeLog(simulation);
}
