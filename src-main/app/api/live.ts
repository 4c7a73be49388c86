// Runs as they are played. The page keeps the recording that `live.start` gives, and adds to it
// what each `live.update` brings.
import * as z from 'zod';
import type { RunInputs } from '../../analysis/recording.ts';
import { frameSeconds } from '../../engine/recorder.ts';
import type { Action, NetworkEvent } from '../../model/events.ts';
import { resolveParameters } from '../../model/parameters.ts';
import type { ScenarioInput } from '../../model/scenario.ts';
import { formatClock } from '../../model/units.ts';
import { parseEvent, parseScenario } from '../../model/validate.ts';
import { findStrategy, strategyInfos } from '../../protocols/strategies.ts';
import type { RequestContext } from '../context.ts';
import { decodeChunks } from '../../formats/backhoe/chunks.ts';
import { defaultName, resolveInputs, settingsSchema } from '../../analysis/run-inputs.ts';
import { HostedRun } from '../runs/hosted-run.ts';
import type { LiveUpdate } from '../runs/live-run.ts';
import { LiveRuns } from '../runs/live-runs.ts';
import { Replays } from '../runs/replays.ts';
import { firstDifferenceAt } from '../../analysis/verify.ts';
import { readInputs, type ListedRun, type RunLabelling } from '../runs/stored-runs.ts';
import { byId, checkedLater, noPayload, request } from './request.ts';

export interface StartedRun extends Omit<RunInputs, 'actions'> {
  summary: ListedRun;
  /** Actions that are due later, when an earlier run's are being repeated. */
  script: NetworkEvent[];
  /** Holds the recording and the actions up to the start. The run is paused there. */
  update: LiveUpdate;
}

const seconds = z.number().min(0);

async function start(
  context: RequestContext,
  run: HostedRun,
  inputs: RunInputs,
  startAt: number,
  labelling: Partial<RunLabelling>,
): Promise<StartedRun> {
  const { actions, ...rest } = inputs;
  const name = defaultName(inputs);
  const live = context.service(LiveRuns);
  const { id, update } = await live.start(
    run,
    inputs,
    startAt,
    { name, ...labelling },
    context.signal,
  );
  const script = actions.filter(({ at }) => at > startAt);
  return { ...rest, summary: context.library.runs.summary(id), script, update };
}

export const liveRequests = {
  'strategies.list': request(noPayload, () => strategyInfos()),
  /** Refuses settings that a strategy does not take, or not together. */
  'strategies.check': request(
    byId.extend({ parameters: z.record(z.string(), z.unknown()) }),
    ({ id, parameters }) => {
      const strategy = findStrategy(id);
      const values = resolveParameters(strategy.parameters, parameters);
      strategy.check?.(values);
    },
  ),

  /** `scenario` stands in for the stored one. `actions` are taken for the operator, each at its time. */
  'live.start': request(
    z.strictObject({
      strategy: z.string().optional(),
      settings: settingsSchema.partial().optional(),
      scenarioId: z.string().optional(),
      scenario: checkedLater<ScenarioInput>().optional(),
      actions: z.array(checkedLater<NetworkEvent>()).default([]),
      startAt: seconds.default(0),
    }),
    ({ scenarioId, scenario: given, actions, startAt, ...chosen }, context) => {
      const scenario = parseScenario(
        given ?? context.library.scenarios.get(scenarioId ?? '').scenario,
      );
      const script = actions.map((action) => parseEvent(scenario, action));
      const inputs = resolveInputs(scenario, { ...chosen, actions: script });
      return start(context, HostedRun.start(context.jobs, inputs), inputs, startAt, { scenarioId });
    },
  ),

  /** Takes over a run at a moment, as a new run. A `duration` lets it go on past its parent's end. */
  'live.branch': request(
    byId.extend({ at: seconds, duration: z.number().positive().optional() }),
    async ({ id, at, duration }, context) => {
      const { library } = context;
      context.service(LiveRuns).save(id);
      const parent = readInputs(library, id);
      const { name, scenarioId } = library.runs.summary(id);
      const inputs = resolveInputs(parent.scenario, {
        strategy: parent.strategy,
        settings: { ...parent.settings, duration: duration ?? parent.settings.duration },
        actions: parent.actions.filter((action) => action.at <= at),
      });
      const branchSeconds = Math.min(at, inputs.settings.duration);
      const branchName = `${name.slice(0, 170)}, from ${formatClock(branchSeconds)}`;
      // With frames at other times it is another run from the start.
      const comparable =
        frameSeconds(inputs.settings.duration) === frameSeconds(parent.settings.duration);
      const run = comparable
        ? await context.service(Replays).branch(id, inputs, branchSeconds, context.signal)
        : HostedRun.start(context.jobs, inputs);
      const started = await start(context, run, inputs, branchSeconds, {
        name: branchName,
        scenarioId,
        parentId: id,
        branchSeconds,
      });
      const recorded = decodeChunks(library.runs.chunks(id)).frames;
      /** Set if today's engine no longer repeats the parent's recording: where the two part. */
      const differsAt = comparable
        ? firstDifferenceAt(recorded, started.update.added.frames)
        : undefined;
      return { ...started, differsAt };
    },
  ),

  'live.control': request(
    byId.extend({
      playing: z.boolean().optional(),
      speed: z.number().min(1e-4).max(1e4).optional(),
      slowForIncidents: z.boolean().optional(),
      watchMessages: z.boolean().optional(),
    }),
    ({ id, ...playback }, { service }) =>
      service(LiveRuns).use(id, (run) => run.call('control', playback)),
  ),
  'live.step': request(
    byId.extend({ to: z.enum(['event', 'message']) }),
    ({ id, to }, { service }) => service(LiveRuns).use(id, (run) => run.call('step', to)),
  ),
  'live.skip': request(byId.extend({ to: seconds }), ({ id, to }, { service }) =>
    service(LiveRuns).use(id, (run) => run.call('skipTo', to)),
  ),
  /** The actions are in the library by the time that this answers. */
  'live.act': request(
    byId.extend({ actions: z.array(checkedLater<Action>()).min(1) }),
    async ({ id, actions }, { service }) => {
      const events = await service(LiveRuns).use(id, (run) => run.call('act', actions as Action[]));
      service(LiveRuns).save(id);
      return events;
    },
  ),
  'live.stop': request(byId, async ({ id }, { service }) => ({
    kept: await service(LiveRuns).stop(id),
  })),
};
