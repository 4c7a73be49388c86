import { expect, test } from 'vitest';
import { diagnose } from '../../../src-main/analysis/what-if/diagnose.ts';
import type { Action } from '../../../src-main/model/events.ts';
import { changeMetrics, type MetricChange } from '../../../src-main/model/link-values.ts';
import { Network } from '../../../src-main/graph/network.ts';
import {
  APPLY_LABEL,
  latestReversal,
  REVERT_LABEL,
} from '../../../src-renderer/screens/what-if/applied-metrics.ts';
import { headlineOf } from '../../../src-renderer/screens/what-if/headline.ts';
import { sketch } from '../../support/cases.ts';

const triangle = sketch(['A-B', 'B-C', 'A-C'], [['A', 'B', 5e8]]);

test('the heading is green only when nothing is lost, now or in any failure', () => {
  const after = (...actions: Action[]) => diagnose(new Network(triangle), 0, actions);
  const counts = { examined: 3, overloading: 0, cuttingOff: 0 };
  expect(headlineOf(after(), counts).tone).toBe('good');
  expect(headlineOf(after(), { ...counts, overloading: 1 }).tone).toBe('neutral');
  expect(headlineOf(after({ type: 'node-down', node: 'A' })).tone).toBe('warn');
  expect(headlineOf(after({ type: 'link-loss', link: 'A-B', fraction: 0.1 })).tone).toBe('warn');
});

test('Undo takes back the latest tuning, less what has been changed since', () => {
  let scenario = triangle;
  const done: Parameters<typeof latestReversal>[0][number][] = [];
  const edit = (label: string, ...changes: MetricChange[]) => {
    const before = { scenario };
    scenario = changeMetrics(scenario, changes);
    done.push({ label, before, after: { scenario } });
    return latestReversal(done, scenario);
  };
  const at = (from: string, link: string, metric: number) => ({ link, from, metric });
  expect(edit(APPLY_LABEL, at('B', 'A-B', 5), at('B', 'B-C', 6))).toEqual({
    changes: [at('B', 'A-B', 1), at('B', 'B-C', 1)],
    isLastEdit: true,
  });
  const rest = { changes: [at('B', 'A-B', 1)], isLastEdit: false };
  expect(edit('Set the metric', at('B', 'B-C', 9))).toEqual(rest);
  expect(edit(APPLY_LABEL, at('B', 'A-B', 1))?.changes).toEqual([at('B', 'A-B', 5)]);
  expect(edit(REVERT_LABEL, at('B', 'A-B', 5))).toEqual(rest);
  expect(edit(REVERT_LABEL, at('B', 'A-B', 1))).toBeUndefined();
});
