// A run as one file. docs/runs.md describes the format.
import * as z from 'zod';
import type { Recording, RunInputs } from '../../analysis/recording.ts';
import { settingsSchema } from '../../analysis/run-inputs.ts';
import { InputError, placed } from '../../model/errors.ts';
import { LOSS_CAUSES } from '../../model/loss.ts';
import type { Scenario } from '../../model/scenario.ts';
import { checkSchema, checkVersion } from '../../model/schema-check.ts';
import { parseEvent, parseScenario } from '../../model/validate.ts';
import type { NamedFile } from '../../wire/messages.ts';
import { decodeChunk, encodeChunk } from './chunks.ts';
import { readJsonFile } from './data-file.ts';

const RUN_VERSION = 1;
export const RUN_EXTENSION = '.backhoe-run';

export const labelsSchema = z.strictObject({
  name: z.string().trim().min(1).max(200),
  notes: z.string().max(100_000),
  bookmarks: z
    .array(z.strictObject({ at: z.number().min(0), label: z.string().max(200) }))
    .max(1000),
});

type RunLabels = z.output<typeof labelsSchema>;

export interface RunFile extends RunInputs, RunLabels {
  /** Older files have none. */
  engineVersion?: number;
  recording: Required<Recording>;
}

const figures = <const K extends string>(...keys: K[]): Record<K, z.ZodNumber> =>
  Object.fromEntries(keys.map((key) => [key, z.number()])) as Record<K, z.ZodNumber>;
const byCause = z.object(figures(...LOSS_CAUSES));
const rates = {
  ...figures('cost', 'maxUtilization', 'meanDelay', 'offered', 'delivered'),
  lost: byCause,
  queuedBits: z.number().optional(),
  queuing: z.number().optional(),
};

const resultSchema = z.object({
  strategy: z.string(),
  seed: z.number(),
  digest: z.string(),
  final: z.object({ ...rates, links: z.record(z.string(), z.tuple([z.number(), z.number()])) }),
  totals: z.object({
    ...figures(
      'meanCost',
      'meanDelay',
      'offeredBits',
      'deliveredBits',
      'loopSeconds',
      'controlMessages',
      'controlBytes',
    ),
    lostBits: byCause,
    queuedBits: z.number().optional(),
  }),
  incidents: z.array(
    z.object({
      ...figures('at', 'lostBits'),
      type: z.string(),
      convergenceTime: z.number().nullable(),
    }),
  ),
});

const fileSchema = labelsSchema.extend({
  format: z.literal('backhoe-run'),
  version: z.literal(RUN_VERSION),
  engineVersion: z.int().min(1).optional(),
  scenario: z.unknown(),
  strategy: z.string(),
  settings: settingsSchema,
  actions: z.array(z.unknown()),
  seconds: z.number().min(0),
  result: resultSchema,
  recording: z.base64(),
});

const inOrder = (items: readonly { at: number }[]): boolean =>
  items.every(({ at }, index) => index === 0 || at >= items[index - 1].at);

function chunkSchema({ nodes, links }: Scenario): z.ZodType {
  const loads = z.instanceof(Uint8Array).refine((bytes) => bytes.length === 8 * links.length);
  const frame = z.object({
    ...rates,
    ...figures('at', 'loops', 'offeredBits', 'lostBits', 'controlMessages'),
    loadBps: loads.nullable(),
    excess: z.object(figures('offeredBits', 'lostBits', 'costSeconds')).optional(),
  });
  const index = (count: number): z.ZodType => z.int().min(0).lt(count).optional();
  return z.strictObject({
    frames: z.tuple([frame.extend({ loadBps: loads })], frame).refine(inOrder),
    log: z
      .array(
        z.object({
          at: z.number(),
          kind: z.enum(['event', 'action', 'detection', 'routing', 'traffic', 'protocol']),
          tone: z.enum(['bad', 'good', 'neutral']),
          text: z.string(),
          node: index(nodes.length),
          link: index(links.length),
        }),
      )
      .refine(inOrder),
    optima: z
      .array(
        z.object({
          ...figures('at', 'cost', 'lowerBound', 'maxUtilization', 'meanDelay', 'unroutable'),
          fits: z.boolean(),
        }),
      )
      .min(1)
      .refine(inOrder),
  });
}

export function writeRunFile(
  run: RunInputs & RunLabels & { recording: Recording; engineVersion?: number | null },
): string {
  const { name, notes, bookmarks, scenario, strategy, settings, actions } = run;
  const { standing, ...recording } = run.recording;
  return `${JSON.stringify({
    format: 'backhoe-run',
    version: RUN_VERSION,
    engineVersion: run.engineVersion ?? undefined,
    ...{ name, notes, bookmarks, strategy, settings, actions },
    seconds: standing?.at,
    result: standing?.result,
    scenario,
    recording: Buffer.from(encodeChunk(recording)).toString('base64'),
  })}\n`;
}

export function readRunFile(file: NamedFile): RunFile {
  return placed(file.name, () => {
    const data = readJsonFile(file.bytes);
    if (!z.object({ format: fileSchema.shape.format }).safeParse(data).success) {
      throw new InputError(
        '',
        'this is not a run file. `backhoe run --out` and the Library write them.',
      );
    }
    checkVersion(data, 'run', RUN_VERSION);
    const { name, notes, bookmarks, strategy, settings, ...rest } = checkSchema(fileSchema, data);
    if (rest.seconds > settings.duration)
      throw new InputError(
        'seconds',
        `must not be after the end of the run at ${settings.duration} s.`,
      );
    const scenario = placed('scenario', () => parseScenario(rest.scenario));
    const actions = rest.actions.map((action, index) =>
      placed(`actions[${index}]`, () => parseEvent(scenario, action)),
    );
    // The result is taken as it was written, with any fields beyond those that were checked.
    const { result } = data as NonNullable<Recording['standing']>;
    const recording = {
      ...unpack(rest.recording, scenario),
      standing: { at: rest.seconds, result },
    };
    const inputs = { scenario, strategy, settings, actions };
    return { name, notes, bookmarks, engineVersion: rest.engineVersion, ...inputs, recording };
  });
}

function unpack(base64: string, scenario: Scenario): Recording {
  try {
    return decodeChunk(Buffer.from(base64, 'base64'), (packed) =>
      chunkSchema(scenario).parse(packed),
    );
  } catch {
    throw new InputError('recording', 'it is damaged, or belongs to another scenario.');
  }
}
