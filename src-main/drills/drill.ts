// The drill format, version 1. docs/drill-format.md describes it for authors.
import * as z from 'zod';
import {
  CAUSES,
  GUIDE_TRIGGERS,
  keysOf,
  OBJECTIVES,
  SKILLS,
  TOOLS,
} from '../wording/drill-terms.ts';
import { InputError, quote, suggestion } from '../model/errors.ts';
import { eventSchema, type NetworkEvent } from '../model/events.ts';
import { id, time } from '../model/fields.ts';
import type { Scenario, ScenarioInput } from '../model/scenario.ts';
import {
  checkPart,
  checkSchema,
  checkVersion,
  FieldError,
  type Path,
} from '../model/schema-check.ts';
import { parseEvent, parseScenario } from '../model/validate.ts';
import { timedMoveSchema } from './moves.ts';

export const DRILL_VERSION = 1;

const sentence = z.string().trim().min(1).max(500);
const prose = z.string().max(10_000);

const workSchema = z.strictObject({
  id,
  title: sentence,
  /** One of these two goes down for the window. */
  link: id.optional(),
  node: id.optional(),
  start: time('non-negative'),
  end: time('positive'),
});

/** One way in which the drill can go. All its times count from the moment of the strike. */
const variantSchema = z.strictObject({
  /** Hidden from the trainee. */
  incident: z.array(eventSchema).max(200).default([]),
  /** Announced to the trainee. */
  maintenance: z.array(workSchema).max(10).default([]),
  /** Any one of `places` is a right answer. */
  cause: z
    .strictObject({ kind: z.enum(keysOf(CAUSES)), places: z.array(id).default([]) })
    .optional(),
  story: prose.default(''),
  solution: z.array(timedMoveSchema).max(500).default([]),
});

const drillSchema = z.strictObject({
  format: z.literal('backhoe-drill'),
  version: z.literal(DRILL_VERSION),
  id: z.string().regex(/^[\w-]{1,80}$/, 'must be letters, digits and hyphens, 80 at most'),
  title: z.string().trim().min(1).max(200),
  level: z.literal([1, 2, 3]),
  skills: z.array(z.enum(keysOf(SKILLS))).default([]),
  summary: z.string().max(500).default(''),
  briefing: prose,
  lesson: prose.default(''),
  duration: time('positive').pipe(z.int().min(60).max(3600)),
  /** The earliest and the latest second at which the seed may put the strike. */
  strike: z.tuple([z.int().min(1), z.int().min(1)]),
  pollSeconds: z.int().min(1).max(300).default(10),
  passMark: z.int().min(1).max(100).default(70),
  tools: z.array(z.enum(keysOf(TOOLS))),
  objectives: z
    .array(
      z.strictObject({
        kind: z.enum(keysOf(OBJECTIVES)),
        text: sentence.optional(),
        required: z.boolean().default(false),
      }),
    )
    .min(1)
    .max(20),
  hints: z.array(sentence).max(10).default([]),
  guide: z
    .array(z.strictObject({ text: sentence, until: z.enum(keysOf(GUIDE_TRIGGERS)) }))
    .max(20)
    .default([]),
  variants: z.array(variantSchema).min(1).max(50),
  /** Its own events happen in every variant, at their own times, and are hidden too. */
  scenario: z.unknown(),
});

export type Work = z.output<typeof workSchema>;
export type Variant = z.output<typeof variantSchema>;
export type Drill = Omit<z.output<typeof drillSchema>, 'scenario'> & { scenario: Scenario };
export type DrillInput = Omit<z.input<typeof drillSchema>, 'scenario'> & {
  scenario: ScenarioInput;
};

/** A drill that is being written: each field is sound, but they need not yet fit together. */
export function parseDraft(data: unknown): Drill {
  if (!z.object({ format: drillSchema.shape.format }).safeParse(data).success) {
    throw new InputError('format', 'must be "backhoe-drill". This is not a drill file.');
  }
  checkVersion(data, 'drill', DRILL_VERSION);
  const fields = checkSchema(drillSchema, data);
  const scenario = checkPart(data, ['scenario'], () => parseScenario(fields.scenario));
  return { ...fields, scenario };
}

export function parseDrill(data: unknown): Drill {
  const drill = parseDraft(data);
  const [earliest, latest] = drill.strike;
  if (earliest > latest || latest >= drill.duration) {
    const reason = `must be an earliest and a latest time, both before the end at ${drill.duration} s.`;
    throw new FieldError(drill, ['strike'], reason);
  }
  if (!drill.scenario.demands.some(({ rate }) => rate > 0)) {
    const reason = 'a drill needs traffic, since its score comes from what customers lose.';
    throw new FieldError(drill, ['scenario', 'demands'], reason);
  }
  for (const index of drill.variants.keys()) checkVariant(drill, index);
  return drill;
}

function checkVariant(drill: Drill, variant: number): void {
  const { scenario } = drill;
  const { incident, maintenance, cause } = drill.variants[variant];
  const part = (path: Path, check: () => unknown): unknown =>
    checkPart(drill, ['variants', variant, ...path], check);
  const refuse = (path: Path, reason: string): never => {
    throw new FieldError(drill, ['variants', variant, ...path], reason);
  };
  if (incident.length + maintenance.length + scenario.events.length === 0) {
    refuse([], 'nothing happens in it. Give it an incident or some maintenance.');
  }
  incident.forEach((event, index) => part(['incident', index], () => parseEvent(scenario, event)));
  maintenance.forEach((work, index) => {
    const here = ['maintenance', index];
    if ((work.link === undefined) === (work.node === undefined)) {
      refuse(here, 'must have either a link or a node.');
    }
    const sort = work.link === undefined ? 'node' : 'link';
    part([...here, sort], () => checkPlace(scenario, sort, work[sort]));
    if (work.end <= work.start) refuse([...here, 'end'], 'must be after its start.');
    if (maintenance.findIndex((other) => other.id === work.id) < index) {
      refuse([...here, 'id'], `${quote(work.id)} is used twice.`);
    }
  });
  if (cause) {
    for (const place of cause.places.length > 0 ? cause.places : [undefined]) {
      part(['cause', 'places'], () => checkPlace(scenario, CAUSES[cause.kind].place, place));
    }
  } else if (drill.objectives.some(({ kind }) => kind === 'diagnose')) {
    refuse(['cause'], 'is missing, and an objective asks the trainee to name it.');
  }
}

export function checkPlace(
  scenario: Scenario,
  sort: 'link' | 'node' | 'none',
  given: string | undefined,
): void {
  if (sort === 'none') return;
  const ids = (sort === 'link' ? scenario.links : scenario.nodes).map((each) => each.id);
  const noun = sort === 'link' ? 'link' : 'router';
  if (given === undefined) throw new InputError('', `this cause needs a ${noun}.`);
  if (!ids.includes(given))
    throw new InputError('', `there is no ${noun} ${quote(given)}.${suggestion(given, ids)}`);
}

/** The same event, so many seconds later. */
export function shiftEvent(event: NetworkEvent, seconds: number): NetworkEvent {
  const at = event.at + seconds;
  return event.type === 'link-flap'
    ? { ...event, at, until: event.until + seconds }
    : { ...event, at };
}
