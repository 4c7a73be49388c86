// An operator's routine, the same for every drill. It is given only what a trainee is given: the
// briefing, the board and the console. If it finds the cause, a trainee can.
import type { Board, Briefing } from '../../src-main/drills/trainee-view.ts';

export interface TraineeView {
  briefing: Briefing;
  board(): Board;
  type(command: string): string[];
  wait(seconds: number): void;
}

export interface Finding {
  kind: string;
  place?: string;
}

const cells = (lines: string[]) => lines.slice(1).map((line) => line.trim().split(/ {2,}/));

/** The routers that cannot be reached from the best connected one without these links. */
function stranded({ scenario }: Briefing, without: (string | undefined)[]) {
  const links = scenario.links.filter(({ id, standby }) => !standby && !without.includes(id));
  const parts = scenario.nodes.map(({ id }) => {
    const reached = new Set([id]);
    for (const node of reached) {
      for (const { from, to } of links) if (from === node || to === node) reached.add(from).add(to);
    }
    return reached;
  });
  const most = parts.reduce((a, b) => (b.size > a.size ? b : a));
  return scenario.nodes.map(({ id }) => id).filter((id) => !most.has(id));
}

function studyThePlan({ briefing, board }: TraineeView): Finding | undefined {
  const works = board().maintenance;
  for (const { start } of works) {
    const open = works.filter((work) => work.start <= start && start < work.end);
    const [site] = stranded(
      briefing,
      open.map(({ link }) => link),
    );
    if (site) return { kind: 'overlap', place: site };
  }
  return works.length > 0 ? { kind: 'planned', place: works[0].link ?? works[0].node } : undefined;
}

function readInterfaces({ briefing: { scenario }, type }: TraineeView) {
  const idOf = (label: string) => scenario.nodes.find((node) => node.label === label)!.id;
  return scenario.nodes.flatMap(({ id }) =>
    cells(type(`show interfaces ${id}`))
      .filter(([name]) => name.includes(' → '))
      .map(([name, state, speed, metric, , , , outages]) => {
        const far = idOf(name.split(' → ')[1]);
        const link = scenario.links.find(
          ({ from, to }) => [from, to].includes(id) && [from, to].includes(far),
        )!;
        return {
          link,
          state,
          gbps: parseFloat(speed),
          metric: Number(metric),
          outages: Number(outages),
        };
      }),
  );
}

function investigate(view: TraineeView): Finding | undefined {
  const { briefing, type } = view;
  const { scenario } = briefing;
  const interfaces = readInterfaces(view);
  const flapping = interfaces.find(({ outages }) => outages > 2);
  if (flapping) return { kind: 'flap', place: flapping.link.id };
  const down = [
    ...new Set(interfaces.filter(({ state }) => state === 'DOWN').map(({ link }) => link.id)),
  ];
  const [site] = stranded(briefing, down);
  if (
    site &&
    type(`traceroute ${scenario.nodes[0].id} ${site}`).join().includes('keep answering')
  ) {
    return { kind: 'loop', place: site };
  }
  if (down.length > 0) return { kind: down.length > 1 ? 'duct' : 'cut', place: down[0] };
  const slow = interfaces.find(({ link, gbps }) => gbps * 1e9 < link.capacity);
  if (slow) return { kind: 'capacity', place: slow.link.id };
  const changed = interfaces.find(({ link, metric }) => metric !== link.metric);
  if (changed) return { kind: 'metric', place: changed.link.id };

  for (const { id } of scenario.nodes) {
    const rates = cells(type(`show traffic ${id}`)).map((row) =>
      row.filter((cell) => cell.endsWith('Gb/s')),
    );
    if (rates.some(([offering, contract]) => parseFloat(offering) > 2 * parseFloat(contract))) {
      return { kind: 'surge', place: id };
    }
  }
  const routes = Array.from({ length: 6 }, () => {
    view.wait(5);
    return cells(type(`show route ${scenario.demands[0].from}`))
      .map(([, nextHops]) => nextHops)
      .join();
  });
  const moves = routes.filter((table, index) => index > 0 && table !== routes[index - 1]);
  if (moves.length > 2) return { kind: 'oscillation' };
  const lossy = scenario.links.find(({ from, to }) =>
    type(`ping ${from} ${to} direct`)[1].includes('.'),
  );
  return lossy && { kind: 'silent-loss', place: lossy.id };
}

/** Looks only once an alarm or a customer has called for it. */
export function findCause(view: TraineeView): Finding | undefined {
  const planned = studyThePlan(view);
  if (planned) return planned;
  for (let waited = 0; waited < view.briefing.duration / 2; waited += 5) {
    const { alarms, complaints } = view.board();
    const called = complaints.length > 0 || alarms.some(({ severity }) => severity !== 'minor');
    view.wait(called ? 40 : 5);
    if (called) return investigate(view);
  }
  return undefined;
}
