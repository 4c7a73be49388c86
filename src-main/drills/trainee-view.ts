// All that the trainee is given before the debrief. Nothing else of a drill may leave the core.
import type { StrategyInfo } from '../router/protocol.ts';
import { OBJECTIVES, type GuideTrigger, type Tool } from '../wording/drill-terms.ts';
import type { NetworkEvent } from '../model/events.ts';
import { resolveParameters, type ParameterValues } from '../model/parameters.ts';
import type { Scenario } from '../model/scenario.ts';
import type { ChangeStatus } from '../operator/changes/change-log.ts';
import { spellRouter } from '../operator/actions/grammar/router-names.ts';
import type { Drill } from './drill.ts';
import type { DrillRun, Step } from './drill-run.ts';
import type { WorkStatus } from './maintenance.ts';
import { takesTool, type Diagnosis } from './moves.ts';
import type { Alarm } from '../operator/monitor/alarms.ts';
import type { Complaint } from './complaints.ts';
import type { DrillInstance } from './instance.ts';

/** Practice allows pausing, hints and the guide. Assessment does not. */
export type Mode = 'practice' | 'assessment';

/** What anyone may read of a drill before starting it. */
export interface DrillCard extends Pick<
  Drill,
  'id' | 'title' | 'level' | 'skills' | 'summary' | 'briefing' | 'duration' | 'passMark'
> {
  networkName: string;
  objectives: { text: string; required: boolean }[];
  guided: boolean;
}

/** What does not change during an attempt. */
export interface Briefing extends DrillCard {
  mode: Mode;
  /** The network as documented: no events, and no risk groups. */
  scenario: Scenario;
  strategy: Pick<StrategyInfo, 'id' | 'name' | 'howItWorks' | 'parameters'>;
  /** The protocol's documented settings. `show settings` gives those in force. */
  parameters: ParameterValues;
  /** By router: the word for it at the console. */
  routerWords: string[];
  tools: Tool[];
  /** Whether some variant has a cause to name. */
  asksCause: boolean;
  pollSeconds: number;
}

/** What does change. */
export interface Board {
  alarms: Alarm[];
  complaints: Complaint[];
  maintenance: WorkStatus[];
  changes: ChangeStatus[];
  /** The trainee's own changes as events, for `stateAt`. */
  configured: NetworkEvent[];
  diagnosis: Diagnosis | undefined;
  hints: string[];
  hintsLeft: number;
  guide: { text: string; done: boolean }[];
}

export function cardOf(drill: Drill): DrillCard {
  const { id, title, level, skills, summary, briefing, duration, passMark } = drill;
  const objectives = drill.objectives.map(({ kind, text, required }) => ({
    text: text ?? OBJECTIVES[kind],
    required,
  }));
  return {
    id,
    title,
    level,
    skills,
    summary,
    briefing,
    duration,
    passMark,
    objectives,
    networkName: drill.scenario.name,
    guided: drill.guide.length > 0,
  };
}

export function briefingOf({ drill, strategy, network }: DrillInstance, mode: Mode): Briefing {
  const { version, name, packetSize, configured, nodes, links, demands } = drill.scenario;
  const documented = links.map((link) => {
    const { id, from, to, fromInterface, toInterface, segment, bundle } = link;
    const { capacity, delay, metric, autoMetric, reverse, standby } = link;
    const ends = { id, from, to, fromInterface, toInterface, segment, bundle };
    return { ...ends, capacity, delay, metric, autoMetric, reverse, standby };
  });
  return {
    ...cardOf(drill),
    mode,
    scenario: {
      version,
      name,
      duration: drill.duration,
      seed: 1,
      packetSize,
      configured,
      nodes,
      links: documented,
      demands,
      events: [],
    },
    strategy: {
      id: strategy.id,
      name: strategy.name,
      howItWorks: strategy.howItWorks,
      parameters: strategy.parameters,
    },
    parameters: resolveParameters(strategy.parameters, drill.scenario.strategy?.parameters),
    routerWords: nodes.map((_, node) => spellRouter(network, node)),
    tools: drill.tools,
    asksCause: drill.variants.some(({ cause }) => cause),
    pollSeconds: drill.pollSeconds,
  };
}

export function boardOf(
  run: DrillRun,
  alarms: Alarm[],
  complaints: Complaint[],
  mode: Mode,
): Board {
  const { hints } = run.instance.drill;
  const helped = mode === 'practice';
  return {
    alarms,
    complaints,
    maintenance: run.maintenance.works,
    changes: run.changes.statuses(),
    configured: run.changes.actions,
    diagnosis: run.diagnosis,
    hints: hints.slice(0, run.hintsTaken),
    hintsLeft: helped ? hints.length - run.hintsTaken : 0,
    guide: helped ? guideOf(run, alarms) : [],
  };
}

function triggerOf({ move, query: asked }: Step): GuideTrigger | undefined {
  const query = asked?.query;
  if (query === 'ping' || query === 'traceroute') return query;
  if (query) return query === 'help' ? undefined : 'show';
  if (move.type === 'acknowledge' || move.type === 'diagnose') return move.type;
  return takesTool(move) ? 'change' : undefined;
}

/** Steps are done by their triggers in any order, but none that follows an alarm before it comes. */
function guideOf({ instance, steps }: DrillRun, alarms: readonly Alarm[]): Board['guide'] {
  const { guide } = instance.drill;
  const alarmAt = alarms.find(({ severity }) => severity !== 'minor')?.firstAt;
  const happenings = steps.map((step) => ({ at: step.at, trigger: triggerOf(step) }));
  if (alarmAt !== undefined) happenings.unshift({ at: alarmAt, trigger: 'alarm' });
  const done = guide.map(() => false);
  for (const { trigger } of happenings.sort((a, b) => a.at - b.at)) {
    const next = guide.findIndex(
      ({ until }, index) => !done[index] && (until === trigger || until === 'alarm'),
    );
    if (next < 0 || guide[next].until !== trigger) continue;
    // The incident does not wait for the trainee, and naming its cause is the end of the hunt.
    done.fill(true, trigger === 'alarm' || trigger === 'diagnose' ? 0 : next, next + 1);
  }
  return guide.map(({ text }, index) => ({ text, done: done[index] }));
}
