import { isChange } from '../graph/running-config.ts';
import { InputError } from '../model/errors.ts';
import { nodeId } from '../operator/actions/definition.ts';
import { ChangeLog, type LoggedChange } from '../operator/changes/change-log.ts';

/** Under rules 1, an undo puts back the values that the change found, whatever has been changed since. */
export class FirstChangeLog extends ChangeLog {
  override rollBack(): string {
    throw new InputError('', 'This attempt is played by rules that have no such move.');
  }

  protected override reverse(changes: LoggedChange[]): boolean {
    const { network, now } = this.simulation;
    for (const { action, edits } of changes.flatMap(({ commit }) => commit ?? [])) {
      const found = edits.map(({ node, path, before }) => ({ node, path, value: before }));
      if (action.type !== 'link-metric') this.restore(found);
      else {
        // An end that had the metric already was left alone.
        for (const { node = 0, before } of edits.filter(isChange))
          this.commit({ ...action, from: nodeId(network, node), metric: Number(before) });
      }
    }
    this.mark(changes, now);
    return true;
  }
}
