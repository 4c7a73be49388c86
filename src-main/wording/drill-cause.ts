import type { CauseKind } from './drill-terms.ts';
import type { NetworkEvent } from '../model/events.ts';
import { metricsSetBy } from '../model/link-values.ts';
import type { Scenario } from '../model/scenario.ts';

const LINK_CAUSES = {
  'link-down': 'cut',
  'link-flap': 'flap',
  'link-loss': 'silent-loss',
  'link-capacity': 'capacity',
  'link-member-down': 'capacity',
  'link-metric': 'metric',
} as const;

/** What a trainee should name, if this event is the fault. */
export function causeOf(
  scenario: Scenario,
  event: NetworkEvent,
): { kind: CauseKind; places: string[] } | undefined {
  switch (event.type) {
    case 'link-down':
    case 'link-flap':
    case 'link-loss':
    case 'link-capacity':
    case 'link-member-down':
    case 'link-metric':
      return { kind: LINK_CAUSES[event.type], places: [event.link] };
    case 'configure': {
      const places = [...new Set(metricsSetBy(scenario, event).map(({ link }) => link))];
      return places.length > 0 ? { kind: 'metric', places } : undefined;
    }
    case 'node-down':
      return { kind: 'router', places: [event.node] };
    case 'risk-group-down': {
      const members = scenario.links.filter(({ riskGroups }) => riskGroups?.includes(event.group));
      return { kind: members.length > 1 ? 'duct' : 'cut', places: members.map(({ id }) => id) };
    }
    case 'demand-scale':
      return event.from === undefined ? undefined : { kind: 'surge', places: [event.from] };
    default:
      return undefined;
  }
}
