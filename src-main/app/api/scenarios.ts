import * as z from 'zod';
import type { ScenarioInput } from '../../model/scenario.ts';
import { parseScenario } from '../../model/validate.ts';
import type { Context } from '../context.ts';
import { byId, checkedLater, displayName, noPayload, request } from './request.ts';

const scenario = checkedLater<ScenarioInput>();

function announce<T extends { id: string }>(context: Context, changed: T): T {
  context.emit('scenarios.changed', { id: changed.id });
  return changed;
}

export const scenarioRequests = {
  'scenarios.list': request(noPayload, (_, { library }) => library.scenarios.list()),
  'scenarios.get': request(byId, ({ id }, { library }) => library.scenarios.get(id)),
  'scenarios.create': request(z.strictObject({ scenario }), (given, context) =>
    announce(context, context.library.scenarios.create(parseScenario(given.scenario))),
  ),
  /** With the `revision` that was edited, fails with a `ConflictError` if there is a later one. */
  'scenarios.save': request(
    byId.extend({ scenario, revision: z.int().optional() }),
    ({ id, scenario: edited, revision }, context) =>
      announce(context, context.library.scenarios.save(id, parseScenario(edited), revision)),
  ),
  'scenarios.rename': request(byId.extend({ name: displayName }), ({ id, name }, context) =>
    announce(context, context.library.scenarios.rename(id, name)),
  ),
  'scenarios.duplicate': request(byId, ({ id }, context) =>
    announce(context, context.library.scenarios.duplicate(id)),
  ),
  'scenarios.bin': request(byId, ({ id }, context) =>
    announce(context, context.library.scenarios.bin(id)),
  ),
  'scenarios.restore': request(byId, ({ id }, context) =>
    announce(context, context.library.scenarios.restore(id)),
  ),
  'scenarios.purge': request(byId, ({ id }, context) => {
    context.library.scenarios.purge(id);
    announce(context, { id });
  }),
};
