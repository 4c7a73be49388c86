// LSAs in words, for messages, tables and explanations alike.
import { formatAddress, formatPrefix } from '../../model/address.ts';
import { metricText } from '../link-state/inspect.ts';
import type { Lsa } from './lsa.ts';
import type { VertexIndex } from './vertex-index.ts';

export const LSA_TYPE_NAMES: Record<Lsa['type'], string> = {
  router: 'Router',
  network: 'Network',
  summary: 'Summary',
  'asbr-summary': 'ASBR summary',
  external: 'External',
  nssa: 'NSSA',
};

/** As routers print it: the first instance is 0x80000001. */
export function sequenceText({ sequence }: Lsa): string {
  return `0x${(0x80000000 + sequence).toString(16)}`;
}

/** The prefix or router that it is about. */
export function subjectText(lsa: Lsa, index: VertexIndex): string {
  if (lsa.type === 'router') return formatAddress(index.idOf(lsa.origin));
  return lsa.type === 'asbr-summary' ? index.nameOf(lsa.asbr) : formatPrefix(lsa.prefix);
}

export function lsaName(lsa: Lsa, index: VertexIndex): string {
  const origin = index.nameOf(lsa.origin);
  if (lsa.type === 'router') return `LSA of ${origin}`;
  return `${LSA_TYPE_NAMES[lsa.type]} LSA of ${origin} for ${subjectText(lsa, index)}`;
}

export function contentText(lsa: Lsa, index: VertexIndex): string {
  if (lsa.flushed) return 'withdrawn (MaxAge)';
  switch (lsa.type) {
    case 'router': {
      const links = Array.from(
        lsa.links.values(),
        ({ neighbor, metric, maxMetric }) =>
          `${index.nameOf(neighbor)} (${maxMetric ? 'max' : metricText(metric)})`,
      );
      const stubs = lsa.stubs.map(
        ({ prefix, metric }) => `${formatPrefix(prefix)} (${metricText(metric)})`,
      );
      const roles = [lsa.border && 'ABR', lsa.boundary && 'ASBR'].filter(Boolean).join(' and ');
      return `${[...links, ...stubs].join(', ') || 'no links'}${roles && `; it is an ${roles}`}`;
    }
    case 'network':
      return `joins ${Array.from(lsa.links.keys(), (router) => index.nameOf(router)).join(', ')}`;
    case 'summary':
    case 'asbr-summary':
      return `metric ${metricText(lsa.metric)}`;
    default: {
      const { metric, metricType, forwardingAddress, tag } = lsa;
      const via =
        forwardingAddress === undefined ? '' : `, by way of ${formatAddress(forwardingAddress)}`;
      return `type ${metricType}, metric ${metric}${via}${tag ? `, tag ${tag}` : ''}`;
    }
  }
}
