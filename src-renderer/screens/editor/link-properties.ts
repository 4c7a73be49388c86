// Each thing that can be typed about a link.
import { bothDirs } from '../../../src-main/graph/direction.ts';
import { NetworkState } from '../../../src-main/graph/network-state.ts';
import { Network } from '../../../src-main/graph/network.ts';
import { MAX_MEMBERS } from '../../../src-main/model/equipment.ts';
import { InputError } from '../../../src-main/model/errors.ts';
import {
  autoMetrics,
  reverseValue,
  withAutoMetric,
  withValue,
  type DirectedField,
  type Way,
} from '../../../src-main/model/link-values.ts';
import { type Scenario, type ScenarioLink } from '../../../src-main/model/scenario.ts';
import { numberCodec, optional, type Codec } from '../../ui/codecs.ts';
import {
  capacityCodec,
  delayCodec,
  metricCodec,
  namesCodec,
  yesNoCodec,
} from '../../editing/codecs.ts';
import {
  changeLinkId,
  editLinks,
  moveLinkEnd,
  withMembers,
  withRiskGroups,
} from '../../editing/edits/links.ts';
import { patched } from '../../editing/edits/records.ts';
import { END_LABELS, idCodec, type Property } from './properties.ts';

function ofLink<T>(
  label: string,
  codec: Codec<T>,
  get: (link: ScenarioLink, scenario: Scenario) => T,
  change: (link: ScenarioLink, value: T) => ScenarioLink,
): Property<T> {
  return {
    label,
    codec,
    get: (scenario, index) => get(scenario.links[index], scenario),
    set: (scenario, indices, value) =>
      editLinks(
        scenario,
        indices.map((index) => scenario.links[index].id),
        (link) => change(link, value),
      ),
  };
}

export const DIRECTED = {
  capacity: { label: 'Capacity', codec: capacityCodec },
  delay: { label: 'Delay', codec: delayCodec },
  metric: { label: 'Metric', codec: metricCodec },
};

const asBuilt = new WeakMap<Scenario, NetworkState>();

/** Forward and back. An automatic metric is given as it comes out. */
function bothValues(link: ScenarioLink, field: DirectedField, scenario: Scenario): number[] {
  if (field !== 'metric' || !autoMetrics(link).includes(true))
    return [link[field], reverseValue(link, field)];
  const state =
    asBuilt.get(scenario) ?? new NetworkState(new Network({ ...scenario, demands: [] }));
  asBuilt.set(scenario, state);
  return bothDirs(state.network.link(link.id)).map((dir) => state.metric[dir]);
}

export function directed(field: DirectedField, way: Way): Property<number> {
  return ofLink(
    DIRECTED[field].label,
    DIRECTED[field].codec,
    (link, scenario) => bothValues(link, field, scenario)[way === 'reverse' ? 1 : 0],
    (link, value) => withValue(link, field, way, value),
  );
}

/** Both directions in one cell: "10", or "10 | 20" where they differ. */
export function eitherWay(field: DirectedField): Property<number[]> {
  const { label, codec } = DIRECTED[field];
  return ofLink(
    label,
    {
      format: (values) => [...new Set(values)].map(codec.format).join(' | '),
      parse(text) {
        const parts = text.split(/\||\/(?=\s*[\d.])/);
        if (parts.length > 2)
          throw new InputError('', 'Enter one value, or one for each direction.');
        return parts.map((part) => codec.parse(part));
      },
    },
    (link, scenario) => bothValues(link, field, scenario),
    (link, [forward, back = forward]) =>
      withValue(withValue(link, field, 'both', forward), field, 'reverse', back),
  );
}

export function linkEnd(end: 'from' | 'to'): Property<string> {
  return {
    label: END_LABELS[end],
    codec: idCodec,
    get: ({ links }, index) => links[index][end],
    set: (scenario, [index], router) => moveLinkEnd(scenario, scenario.links[index], end, router),
  };
}

const memberCodec = optional(numberCodec({ integer: true, min: 1, max: MAX_MEMBERS }));

export const LINK = {
  id: {
    label: 'Id',
    codec: idCodec,
    get: ({ links }, index) => links[index].id,
    set: (scenario, [index], id) => changeLinkId(scenario, scenario.links[index].id, id),
  } satisfies Property<string>,
  riskGroups: ofLink('Risk groups', namesCodec, (link) => link.riskGroups ?? [], withRiskGroups),
  standby: ofLink(
    'Standby',
    yesNoCodec,
    (link) => link.standby === true,
    (link, standby) => patched(link, { standby: standby || undefined }),
  ),
  buffer: ofLink(
    'Buffer',
    optional(numberCodec({ integer: true, min: 1, max: 1e7 })),
    (link) => link.buffer,
    (link, buffer) => patched(link, { buffer, bufferTime: undefined }),
  ),
  bufferTime: ofLink(
    'Buffer',
    optional(delayCodec),
    (link) => link.bufferTime,
    (link, bufferTime) => {
      if (bufferTime === 0) throw new InputError('', 'Must be greater than zero.');
      return patched(link, { bufferTime, buffer: undefined });
    },
  ),
  members: ofLink(
    'Bundle members',
    memberCodec,
    (link) => link.bundle?.members,
    (link, members = 1) => withMembers(link, members),
  ),
  minimum: ofLink(
    'Minimum members',
    memberCodec,
    (link) => link.bundle?.minimum,
    (link, minimum) => {
      const bundle = patched(link.bundle ?? { members: 1 }, { minimum });
      if ((minimum ?? 1) > bundle.members)
        throw new InputError('', `Must be at most ${bundle.members}, the number of members.`);
      return { ...link, bundle };
    },
  ),
  autoMetric: ofLink(
    'Automatic metric',
    yesNoCodec,
    (link) => autoMetrics(link).includes(true),
    (link, auto) => withAutoMetric(link, 'both', auto),
  ),
  noSignal: ofLink(
    'Loss of signal',
    yesNoCodec,
    (link) => link.signal === false,
    (link, none) => patched(link, { signal: none ? false : undefined }),
  ),
};
