// The first draft of a drill, from a scenario: its events become the hidden incident.
import { causeOf } from '../wording/drill-cause.ts';
import { inTimeOrder } from '../model/events.ts';
import { fileName } from '../wording/file-name.ts';
import type { Scenario } from '../model/scenario.ts';
import { DRILL_VERSION, shiftEvent, type Drill } from './drill.ts';

const STRIKE: Drill['strike'] = [20, 50];
/** How long the trainee gets after the incident's last event. */
const WORKING_SECONDS = 250;
const MAX_SECONDS = 3600;

export function idFor({ name }: Scenario): string {
  return (
    fileName(name, '')
      .replace(/[^\w-]/g, '')
      .toLowerCase() || 'drill'
  );
}

export function draftFrom(scenario: Scenario): Drill {
  const events = inTimeOrder(scenario.events);
  const incident = events.map((event) => shiftEvent(event, -events[0].at)).slice(0, 200);
  const cause = incident.map((event) => causeOf(scenario, event)).find(Boolean);
  const seconds = STRIKE[1] + Math.ceil(incident.at(-1)?.at ?? 0) + WORKING_SECONDS;
  return {
    format: 'backhoe-drill',
    version: DRILL_VERSION,
    id: idFor(scenario),
    title: `Incident on ${scenario.name}`.slice(0, 200),
    level: 2,
    skills: ['alarms'],
    summary: '',
    briefing: '',
    lesson: '',
    duration: Math.min(MAX_SECONDS, seconds),
    strike: STRIKE,
    pollSeconds: 10,
    passMark: 70,
    tools: ['drain', 'shut', 'drain-router', 'metric', 'standby', 'limit', 'setting'],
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
