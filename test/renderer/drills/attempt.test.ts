import { describe, expect, test } from 'vitest';
import { completeCommand, parseCommand } from '../../../src-main/drills/console.ts';
import { Attempt } from '../../../src-main/drills/attempt.ts';
import { briefingOf } from '../../../src-main/drills/trainee-view.ts';
import { Network } from '../../../src-main/graph/network.ts';
import { directionLine, routerLine } from '../../../src-renderer/workbench/console/lines.ts';
import {
  loadHistory,
  observedState,
} from '../../../src-renderer/screens/drills/attempt/observed.ts';
import { completed, Recall } from '../../../src-renderer/workbench/console/prompt.ts';
import { whereabouts } from '../../../src-renderer/screens/drills/teach/findings.ts';
import { linkStatus } from '../../../src-renderer/map/status.ts';
import { instance } from '../../drills/players.ts';
import { sample, sampleData, striking } from '../../drills/sample.ts';

/** The sample's links are AB, BC, CD and DA. It strikes at 20 s, and is polled every 10. */
function desk(...incident: object[]) {
  const truth = instance(sample(striking(...incident)), 1);
  const session = new Attempt(truth, 'practice');
  const network = new Network(briefingOf(truth, 'practice').scenario);
  const { polls } = session;
  const stateAt = (time: number) => {
    session.advanceTo(time);
    return observedState(network, polls.at(-1)!, session.board().configured);
  };
  const shownAt = (time: number) =>
    [0, 1, 2, 3].map((link) => linkStatus(network, stateAt(time), link).label).join(', ');
  const type = (command: string) => session.make({ type: 'command', command });
  return { network, polls, stateAt, shownAt, type };
}

describe('the map', () => {
  test('shows a cut only from the next poll, and does not say why the link is down', () => {
    const { shownAt } = desk({ at: 1, type: 'link-down', link: 'AB' });
    expect(shownAt(29)).toBe('Up, Up, Up, Up');
    expect(shownAt(30)).toBe('Down, Up, Up, Up');
  });

  test('shows neither silent loss nor a metric that someone else changed', () => {
    const { shownAt, stateAt } = desk(
      { at: 0, type: 'link-loss', link: 'AB', fraction: 0.1 },
      { at: 0, type: 'link-metric', link: 'BC', metric: 99 },
    );
    expect(shownAt(40)).toBe('Up, Up, Up, Up');
    expect([...stateAt(40).metric]).toEqual([1, 1, 1, 1, 2, 2, 2, 2]);
  });

  test('shows what the poll says of capacity and of a dead router', () => {
    const { shownAt } = desk(
      { at: 1, type: 'link-capacity', link: 'AB', capacity: '5G' },
      { at: 1, type: 'node-down', node: 'D' },
    );
    expect(shownAt(70)).toBe('50% capacity, Up, Router down, Router down');
  });

  test('shows your own changes at once, and does not take a link that you shut for a failure', () => {
    const { shownAt, type } = desk({ at: 90, type: 'link-down', link: 'AB' });
    shownAt(12);
    type('shut C D');
    type('drain B C');
    expect(shownAt(12)).toBe('Up, Drained, Shut, Up');
    shownAt(30);
    type('unshut C D');
    expect(shownAt(31)).toBe('Up, Drained, Up, Up');
  });

  test("a link's history puts each mean over the stretch in which it was counted", () => {
    const { network, polls, stateAt } = desk({ at: 5, type: 'link-down', link: 'AB' });
    stateAt(40);
    const [toBirch] = loadHistory(network, polls, 0);
    expect(toBirch.times).toEqual([0, 10, 20, 30, 40]);
    expect(Array.from(toBirch.values, (bps) => Math.round(bps / 1e8))).toEqual([10, 10, 5, 0, 0]);
  });
});

test('the line that a click stands for means those routers and that link, whatever their names', () => {
  const nodes = [
    ...['1', '2', '12', 'direct', 'a b'].map((id) => ({ id })),
    ...['New York', 'New', 'York', 'Twin', 'Twin', '東京', '—'].map((label, n) => ({
      id: `r${n}`,
      label,
    })),
  ];
  const links = nodes.flatMap(({ id: from }, a) =>
    nodes.slice(0, a).map(({ id: to }, b) => ({ id: `l${a}-${b}`, from, to, capacity: '1G' })),
  );
  links.push({ id: 'second fibre', from: '1', to: '2', capacity: '1G' });
  const scenario = {
    ...sampleData().scenario,
    nodes,
    links,
    demands: [{ from: '1', to: '2', rate: '1M' }],
  };
  const truth = instance(
    sample({ scenario, ...striking({ at: 0, type: 'node-down', node: '1' }) }),
    1,
  );
  const { network } = truth;
  const read = (line: string) => parseCommand(line, truth);
  network.tail.forEach((from, dir) => {
    const to = network.head[dir];
    expect(read(routerLine(network, 'ping', from, to))).toEqual({ query: 'ping', from, to });
    expect(read(routerLine(network, 'show route', from, to))).toEqual({
      query: 'route',
      node: from,
      to,
    });
    expect(read(directionLine(network, 'ping', dir))).toEqual({ query: 'ping', from, to, dir });
    expect(read(directionLine(network, 'show traffic', dir))).toEqual({ query: 'traffic', dir });
  });
});

describe('the prompt', () => {
  const vocabulary = instance(sample(), 1);

  test.each([
    ['tr', 'traceroute '],
    ['ping asp', 'ping AspenHill '],
    ['und', 'und'],
    ['show n', 'show neighbors '],
    ['u', 'un'],
    ['ping x', 'ping x'],
  ])('Tab takes "%s" to "%s"', (line, expected) => {
    expect(completed(line, completeCommand(line, vocabulary))).toBe(expected);
  });

  test('the arrows go back through earlier lines, once each, and return to what was being typed', () => {
    const recall = new Recall();
    let line = 'sh';
    const steps = ([1, 1, 1, -1, -1, -1] as const).map(
      (direction) => (line = recall.step(['ack', 'help', 'help'], line, direction)),
    );
    expect(steps).toEqual(['help', 'ack', 'ack', 'help', 'sh', 'sh']);
  });
});

test.each([
  ['variants[1].maintenance[0].end', 'Variant 2, planned work 1', 'incident'],
  ['variants[0].cause.places', 'Variant 1, the cause', 'incident'],
  ['variants[2]', 'Variant 3', 'incident'],
  ['scenario.strategy', 'Routing', 'routing'],
  ['strike', 'The strike', 'rules'],
])('the editor calls %s "%s"', (place, label, tab) => {
  expect(whereabouts(place)).toMatchObject({ label, tab });
});
