import { expect, test } from 'vitest';
import { inspect } from '../../../src-main/analysis/inspect/inspect.ts';
import { MessageHistory } from '../../../src-main/analysis/inspect/message-history.ts';
import { totalLost } from '../../../src-main/model/loss.ts';
import { STRATEGIES } from '../../../src-main/protocols/strategies.ts';
import { sketch } from '../../support/cases.ts';
import { expectClose } from '../../support/close.ts';
import { simulate } from '../../support/simulate.ts';

const line = sketch(
  ['Oslo-Bern', 'Bern-Rome'],
  [
    ['Oslo', 'Rome', 9e8],
    ['Bern', 'Rome', 3e8],
    ['Rome', 'Oslo', 1e8],
  ],
  {
    duration: 60,
    events: [{ at: 50, type: 'link-down', link: 'Oslo-Bern' }],
  },
);

function runTo(at: number, strategy = 'ospf') {
  const history = new MessageHistory();
  const simulation = simulate(line, strategy, { messages: history });
  simulation.advanceTo(at);
  return (query: Parameters<typeof inspect>[2]) => inspect(simulation, history, query);
}

test('demands share an overflow by their rates', () => {
  const [far, near, back] = runTo(10)({ demandLosses: true }).demandLosses!;
  expectClose(far, 1.5e8, 1e-6);
  expectClose(near, 0.5e8, 1e-6);
  expect(back).toBe(0);
});

test.each(STRATEGIES.map(({ id }) => id))(
  "under %s, the demands' losses add up to the network's",
  (id) => {
    for (const at of [40, 50.01]) {
      const { demandLosses, frame } = runTo(at, id)({ demandLosses: true, frame: true });
      expectClose(
        demandLosses!.reduce((sum, bps) => sum + bps),
        totalLost(frame!.lost),
        1e-5,
      );
    }
  },
);

test('a dead link lists the demands that are still sent into it, until its routers know', () => {
  const listed = (at: number) =>
    runTo(at)({ link: 0 }).link!.directions.map(({ demands }) => demands);
  expect(listed(50.1)).toEqual([[{ demand: 0, bps: 9e8 }], [{ demand: 2, bps: 1e8 }]]);
  expect(listed(55)).toEqual([[], []]);
});

test('messages are found by their kind and their routers', () => {
  const ask = runTo(30);
  const { messages } = ask({ messages: { text: 'ROME hello' } }).messages!;
  expect(new Set(messages.map(({ kind, dir }) => `${kind} ${dir >> 1}`))).toEqual(
    new Set(['Hello 1']),
  );
});
