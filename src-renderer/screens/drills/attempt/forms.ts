// The moves that need an answer or two first, as forms that `MoveDialog` draws.
import type { Move } from '../../../../src-main/drills/moves.ts';
import { forwardDir } from '../../../../src-main/graph/direction.ts';
import { CAUSES, keysOf, type CauseKind } from '../../../../src-main/wording/drill-terms.ts';
import type { ParameterSpec } from '../../../../src-main/model/parameters.ts';
import { metricCodec, trafficCodec } from '../../../editing/codecs.ts';
import { numberCodec, timeCodec, type Codec } from '../../../ui/codecs.ts';
import type { Choice } from '../../../ui/types.ts';
import { placeChoices, placeName } from '../wording.ts';
import { routerLine } from './lines.ts';
import type { Focus, OpenAttempt } from './open-attempt.svelte.ts';

export type Answer = string | number;

export type FormField = { key: string; label: string; hint?: string; initial?: Answer } & (
  { choices: readonly Choice[] } | { codec: Codec<number> }
);

export interface MoveForm {
  title: string;
  text: string;
  confirm: string;
  /** A field may depend on those before it, by the answers given so far. */
  fields(given: Record<string, Answer | undefined>): FormField[];
  /** Takes the answers in the order of the fields. */
  move(answers: Answer[]): Move;
}

const ANY = '';

function routerId({ network }: OpenAttempt, node: number | undefined): string | undefined {
  return node === undefined ? undefined : network.scenario.nodes[node].id;
}

export function probeForm(
  attempt: OpenAttempt,
  verb: 'ping' | 'traceroute',
  from?: number,
  to?: number,
): MoveForm {
  const { network } = attempt;
  const choices = placeChoices(network, 'node');
  const name = verb === 'ping' ? 'Ping' : 'Traceroute';
  return {
    title: name,
    text: 'Probes follow the routers’ own tables, there and back. The answer is in the console.',
    confirm: name,
    fields: () => [
      { key: 'from', label: 'From', choices, initial: routerId(attempt, from) },
      { key: 'to', label: 'To', choices, initial: routerId(attempt, to) },
    ],
    move: (ends) => routerLine(attempt, verb, ...ends.map((id) => network.node(String(id)))),
  };
}

export function metricForm({ network, state }: OpenAttempt, index: number): MoveForm {
  const { id: link, from, to } = network.scenario.links[index];
  const ends = [from, to].map((value) => ({ value, label: placeName(network, 'node', value) }));
  return {
    title: `Set the metric of ${network.linkName(index)}`,
    text: 'Each end has its own metric, for the traffic that it sends. Raise it to push traffic away.',
    confirm: 'Set the metric',
    fields: () => [
      {
        key: 'metric',
        label: 'Metric',
        codec: metricCodec,
        initial: state.metric[forwardDir(index)],
      },
      {
        key: 'end',
        label: 'At which end',
        choices: [{ value: ANY, label: 'Both ends' }, ...ends],
        initial: ANY,
      },
    ],
    move: ([metric, end]) => ({
      type: 'link-metric',
      link,
      metric: Number(metric),
      from: String(end) || undefined,
    }),
  };
}

export function limitForm(attempt: OpenAttempt, from: number, to?: number): MoveForm {
  const choices = [{ value: ANY, label: 'Any site' }, ...placeChoices(attempt.network, 'node')];
  return {
    title: 'Rate-limit traffic',
    text: 'What exceeds the limit is refused at the edge, and never loads the network.',
    confirm: 'Limit',
    fields: () => [
      { key: 'from', label: 'From', choices, initial: routerId(attempt, from) },
      { key: 'to', label: 'To', choices, initial: routerId(attempt, to) ?? ANY },
      {
        key: 'rate',
        label: 'Limit for each flow',
        codec: trafficCodec,
        hint: 'Such as 500M or 2G.',
      },
    ],
    move: ([source, destination, rate]) => ({
      type: 'demand-limit',
      from: String(source) || undefined,
      to: String(destination) || undefined,
      rate: Number(rate),
    }),
  };
}

const ON_OR_OFF = [
  { value: 'true', label: 'On' },
  { value: 'false', label: 'Off' },
];

function valueField({ briefing, board }: OpenAttempt, spec: ParameterSpec): FormField {
  const own = board.configured.flatMap((event) =>
    event.type === 'strategy-set' && event.key === spec.key ? [event.value] : [],
  );
  const known = own.at(-1) ?? briefing.parameters[spec.key];
  const field = { key: `value of ${spec.key}`, label: 'New value', hint: spec.description };
  if (spec.type === 'boolean') return { ...field, choices: ON_OR_OFF, initial: String(known) };
  if (spec.type === 'choice') return { ...field, choices: spec.choices, initial: String(known) };
  const bounds = { min: spec.min, max: spec.max, integer: spec.type === 'integer' };
  const codec = spec.type === 'seconds' ? timeCodec(bounds) : numberCodec(bounds);
  return { ...field, codec, initial: Number(known) };
}

export function settingForm(attempt: OpenAttempt): MoveForm {
  const { name, parameters } = attempt.briefing.strategy;
  const specs = parameters.filter(({ fixed }) => !fixed);
  const choices = specs.map(({ key, label }) => ({ value: key, label }));
  return {
    title: `Change a setting of ${name}`,
    text: 'It is pushed to every router. “show settings” gives the values in force.',
    confirm: 'Change the setting',
    fields: ({ setting }) => [
      { key: 'setting', label: 'Setting', choices },
      ...specs.filter(({ key }) => key === setting).map((spec) => valueField(attempt, spec)),
    ],
    move: ([key, value]) => ({ type: 'strategy-set', key: String(key), value }),
  };
}

export function causeForm({ network, board }: OpenAttempt, suspect?: Focus): MoveForm {
  const { diagnosis } = board;
  const kinds = keysOf(CAUSES).map((value) => ({ value, label: CAUSES[value].label }));
  function placeField(kind: CauseKind): FormField[] {
    const { place: sort, asks } = CAUSES[kind];
    if (sort === 'none') return [];
    const all = network.scenario[sort === 'link' ? 'links' : 'nodes'];
    const named = diagnosis && CAUSES[diagnosis.cause].place === sort ? diagnosis.place : undefined;
    const initial = suspect?.kind === sort ? all[suspect.index].id : named;
    return [{ key: sort, label: asks, choices: placeChoices(network, sort), initial }];
  }
  return {
    title: 'Name the cause',
    text: 'Your last answer counts. The debrief says whether it was right.',
    confirm: 'Name it',
    fields: ({ cause = diagnosis?.cause }) => [
      { key: 'cause', label: 'What is wrong?', choices: kinds, initial: diagnosis?.cause },
      ...(cause === undefined ? [] : placeField(cause as CauseKind)),
    ],
    move: ([cause, where]) => ({
      type: 'diagnose',
      cause: cause as CauseKind,
      place: where as string | undefined,
    }),
  };
}
