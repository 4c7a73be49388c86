// The first draft of a drill, from a scenario: its events become the hidden incident.
import { keysOf, TOOLS } from '../model/drill-terms.ts';
import { inTimeOrder, type NetworkEvent } from '../model/events.ts';
import { fileName } from '../model/file-name.ts';
import type { Scenario } from '../model/scenario.ts';
import { DRILL_VERSION, shiftEvent, type Drill, type Variant } from './drill.ts';

const STRIKE: Drill['strike'] = [20, 50];
/** How long the trainee gets after the incident's last event. */
const WORKING_SECONDS = 250;
const LONGEST_SECONDS = 3600;

export function draftFrom(scenario: Scenario): Drill {
  const events = inTimeOrder(scenario.events);
  const incident = events.map((event) => shiftEvent(event, -events[0].at)).slice(0, 200);
  const cause = incident.map((event) => causeOf(scenario, event)).find(Boolean);
  const seconds = STRIKE[1] + Math.ceil(incident.at(-1)?.at ?? 0) + WORKING_SECONDS;
  const slug = fileName(scenario.name, '').replace(/[^\w-]/g, '');
  return {
    format: 'backhoe-drill',
    version: DRILL_VERSION,
    id: slug.toLowerCase() || 'drill',
    title: `Incident on ${scenario.name}`.slice(0, 200),
    level: 2,
    skills: ['alarms'],
    summary: '',
    briefing: '',
    lesson: '',
    duration: Math.min(LONGEST_SECONDS, seconds),
    strike: STRIKE,
    pollSeconds: 10,
    passMark: 70,
    tools: keysOf(TOOLS).filter((tool) => tool !== 'postpone'),
    objectives: [
      { kind: 'protect', required: true },
      { kind: 'diagnose', required: false },
      { kind: 'no-harm', required: false },
    ],
    hints: [],
    guide: [],
    variants: [{ incident, maintenance: [], cause, story: '', solution: [] }],
    // A scenario's description tends to give its incident away.
    scenario: { ...scenario, description: undefined, events: [] },
  };
}

const LINK_CAUSES = {
  'link-down': 'cut',
  'link-flap': 'flap',
  'link-loss': 'silent-loss',
  'link-capacity': 'capacity',
  'link-metric': 'metric',
} as const;

/** What a trainee should name, if this event is the fault. */
export function causeOf({ links }: Scenario, event: NetworkEvent): Variant['cause'] {
  switch (event.type) {
    case 'link-down':
    case 'link-flap':
    case 'link-loss':
    case 'link-capacity':
    case 'link-metric':
      return { kind: LINK_CAUSES[event.type], places: [event.link] };
    case 'node-down':
      return { kind: 'router', places: [event.node] };
    case 'risk-group-down': {
      const members = links.filter(({ riskGroups }) => riskGroups?.includes(event.group));
      return { kind: members.length > 1 ? 'duct' : 'cut', places: members.map(({ id }) => id) };
    }
    case 'demand-scale':
      return event.from === undefined ? undefined : { kind: 'surge', places: [event.from] };
    default:
      return undefined;
  }
}
