// Runs in the library, live ones included.
import * as z from 'zod';
import { ROUTER_PARTS } from '../../analysis/inspect/router.ts';
import {
  labelsSchema,
  readRunFile,
  RUN_EXTENSION,
  writeRunFile,
} from '../../formats/backhoe/run-file.ts';
import { fileName } from '../../wording/file-name.ts';
import type { Context } from '../context.ts';
import { LiveRuns } from '../runs/live-runs.ts';
import { Replays } from '../runs/replays.ts';
import {
  additionOf,
  createRun,
  readInputs,
  type ListedRun,
  type RunFigures,
} from '../runs/stored-runs.ts';
import { byId, namedFile, noPayload, request } from './request.ts';

const index = z.int().min(0);
/** An address, a prefix or a router's name. */
const addressee = z.string().max(500);

const inspectionQuery = {
  toNextMessage: z.boolean().optional(),
  demandLosses: z.boolean().optional(),
  frame: z.boolean().optional(),
  router: index.optional(),
  routerParts: z.array(z.enum(ROUTER_PARTS)).optional(),
  why: z.strictObject({ router: index, to: addressee, tunnel: index.optional() }).optional(),
  exits: addressee.optional(),
  sessions: z.boolean().optional(),
  link: index.optional(),
  trace: z
    .union([
      z.strictObject({ demand: index, whole: z.boolean().optional() }),
      z.strictObject({ to: index, from: index.optional() }),
      z.strictObject({ address: addressee, from: index }),
    ])
    .optional(),
  messages: z
    .strictObject({
      since: z.number(),
      kind: z.string(),
      protocol: z.string(),
      node: index,
      link: index,
      destination: index,
      newsOnly: z.boolean(),
      text: z.string(),
      limit: z.int().min(1).max(5000),
    })
    .partial()
    .optional(),
};

function announce(context: Context, id: string): ListedRun {
  context.emit('runs.changed', { id });
  return context.library.runs.summary(id);
}

export const runRequests = {
  /** A run has `unsaved`, with the reason, while the library refuses the end of it. */
  'runs.list': request(noPayload, (_, { library, service }) =>
    library.runs.list<RunFigures>().map((run): ListedRun & { unsaved?: string } => {
      const unsaved = service(LiveRuns).refusalOf(run.id);
      return unsaved === undefined ? run : { ...run, unsaved };
    }),
  ),
  /** Also has a stored run's snapshots taken in the background, ready for `runs.inspect`. */
  'runs.get': request(byId, ({ id }, { service }) => {
    const run = service(LiveRuns).open(id);
    service(Replays).prepare(id);
    return run;
  }),
  /** A run without its recording. */
  'runs.inputs': request(byId, ({ id }, { library }) => readInputs(library, id)),
  /** A past moment is simulated from the nearest snapshot, so withdraw a question that is outdated. */
  'runs.inspect': request(
    byId.extend({ at: z.number().min(0).optional(), ...inspectionQuery }),
    ({ id, at, ...query }, { service, signal }) => service(Replays).inspect(id, at, query, signal),
  ),
  /** The next hops of `runs.inspect`'s routes alone, which come at once however large the run is. */
  'runs.routes': request(
    byId.extend({ at: z.number().min(0), router: z.int().min(0) }),
    ({ id, at, router }, { service, signal }) => service(Replays).routes(id, at, router, signal),
  ),
  /** A line at the console. It changes things only at a live run's present, and otherwise just looks. */
  'runs.command': request(
    byId.extend({ at: z.number().min(0).optional(), line: z.string().max(500) }),
    ({ id, at, line }, { service, signal }) => service(Replays).command(id, at, line, signal),
  ),
  'runs.verify': request(byId, ({ id }, context) => {
    const { recording, summary, ...inputs } = context.service(LiveRuns).open(id);
    const { engineVersion } = summary;
    return context.jobs.run('verify', { inputs, recording, engineVersion }, context);
  }),
  'runs.label': request(byId.extend(labelsSchema.partial().shape), ({ id, ...labels }, context) => {
    context.library.runs.label(id, labels);
    return announce(context, id);
  }),
  'runs.bin': request(byId, async ({ id }, context) => {
    context.library.runs.bin(id);
    await context.service(LiveRuns).stop(id);
    announce(context, id);
  }),
  'runs.restore': request(byId, ({ id }, context) => {
    context.library.runs.restore(id);
    return announce(context, id);
  }),
  'runs.purge': request(byId, async ({ id }, context) => {
    context.library.runs.purge(id);
    await context.service(LiveRuns).abandon(id);
    context.emit('runs.changed', { id });
  }),
  'runs.export': request(byId, ({ id }, context) => {
    const run = context.service(LiveRuns).open(id);
    const text = writeRunFile({ ...run.summary, ...run });
    return {
      name: fileName(run.summary.name, RUN_EXTENSION),
      bytes: new TextEncoder().encode(text),
    };
  }),
  'runs.import': request(z.strictObject({ file: namedFile }), ({ file }, context) => {
    const run = readRunFile(file);
    const { name, notes, bookmarks, engineVersion = null } = run;
    const labelling = { name, notes, bookmarks, engineVersion };
    const whole = { ...additionOf(run.recording, run.actions), status: 'finished' as const };
    return announce(context, createRun(context.library, run, labelling, whole));
  }),
};
