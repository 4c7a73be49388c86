import { expect, test } from 'vitest';
import { trialOf } from '../../../src-main/analysis/compare/trial.ts';
import { comparisonOf } from '../../../src-main/analysis/compare/comparison.ts';
import { resolveInputs } from '../../../src-main/analysis/run-inputs.ts';
import { recordTask } from '../../../src-main/app/jobs/run-tasks.ts';
import { shownSpread } from '../../../src-main/wording/measures.ts';
import { html } from '../../../src-renderer/screens/compare/export/html.ts';
import { svgChart } from '../../../src-renderer/screens/compare/export/svg-chart.ts';
import { TABLES } from '../../../src-renderer/screens/compare/export/tables.ts';
import {
  incidentsOf,
  isBest,
  lanesOf,
  rangeText,
  mostDifferentMoment,
  worstOf,
} from '../../../src-renderer/screens/compare/result/lanes.ts';
import { linkOverlay, overlaysOf } from '../../../src-renderer/screens/compare/result/overlays.ts';
import { lossStretches } from '../../../src-renderer/workbench/run/series.ts';
import { sketch } from '../../support/cases.ts';

/** The way round by B has half the capacity of the direct link, which is cut at 20 s. */
const scenario = sketch([{ id: 'A-B', capacity: 5e8 }, 'B-C', 'A-C'], [['A', 'C', 6e8]], {
  duration: 100,
  events: [{ at: 20, type: 'link-down', link: 'A-C' }],
});

function contender(label: string, actions: any[], index: number) {
  const inputs = resolveInputs(scenario, { actions });
  const recording = recordTask(inputs, () => {});
  return { ...inputs, scenario: undefined, label, index, recording, trials: [trialOf(recording)] };
}

const repair = { at: 50, type: 'link-up', link: 'A-C' };
const lanes = lanesOf(
  comparisonOf(scenario, [contender('Left', [], 0), contender('Mended', [repair], 1)]),
);
const [mended, left] = lanes;

test('an incident that only some met says which', () => {
  expect(incidentsOf(lanes).map(({ at, label }) => [at, label])).toEqual([
    [20, 'A–C is cut'],
    [50, 'A–C is restored (only in Mended)'],
  ]);
});

test('the clock opens where the maps differ, and knows when any of them loses traffic', () => {
  expect(mostDifferentMoment(lanes)).toBe(60);
  expect(mostDifferentMoment([left])).toBe(100);
  expect(lossStretches(worstOf(lanes).frames)).toEqual([{ from: 20, to: 100 }]);
});

test('lanes that met different incidents have an optimum each', () => {
  const labels = (some: typeof lanes) => overlaysOf(some)[3].series.map(({ label }) => label);
  expect(labels(lanes)).toEqual(['Mended', 'Left', 'Optimum for Mended', 'Optimum for Left']);
  expect(labels([left, left])).toEqual(['Left', 'Left', 'Optimum']);
  const finals = linkOverlay(lanes, 'A-B')!.series.map(({ values }) => values[values.length - 1]);
  expect(finals).toEqual([0, 1.2]);
});

test('the best of a column stands out, unless all read alike', () => {
  expect(lanes.map((lane) => isBest(lanes, lane, 'lost'))).toEqual([true, false]);
  expect(isBest(lanes, mended, 'peak')).toBe(false);
});

test.for([
  [0.2, 0.4, '200–400 ms'],
  [0.2, 3, '200 ms–3 s'],
  [3, Infinity, '3 s–never'],
  [3, 3.0001, ''],
] as const)('the range from %d to %d reads "%s"', ([least, most, text]) => {
  const lane: any = { spreads: { convergence: { least, most } } };
  expect(rangeText(lane, 'convergence')).toBe(text);
});

test('the tables hold plain numbers under their headings', () => {
  const [figures, incidents, series, loads] = TABLES.map(({ rows }) => {
    const [headings, ...body] = rows(lanes, 60);
    expect(new Set(body.map((row) => row.length))).toEqual(new Set([headings.length]));
    return body.map((row) => Object.fromEntries(headings.map((name, at) => [name, row[at]])));
  });
  expect(figures[1]).toMatchObject({ Rank: 2, Contender: 'Left', Seed: 1 });
  expect(figures[1]['Final load (fraction)']).toBeCloseTo(1.2, 9);
  expect(incidents.map((row) => row['At (s)'])).toEqual([20, 50, 20]);
  expect(series.at(-1)).toMatchObject({ 'At (s)': 100, 'Delivered (bit/s)': 5e8 });
  expect(loads[6]).toMatchObject({ From: 'A', To: 'B', 'Utilization (fraction)': 1.2 });
  expect(loads[10]).toMatchObject({ Link: 'A-C', State: 'down' });
});

test('whatever is put into markup stays text', () => {
  const name = `"><img src='x'>&`;
  expect(html`<b title="${name}">${[html`<i>${0}</i>`, false, '<']}</b>`.source).toBe(
    '<b title="&#34;&#62;&#60;img src=&#39;x&#39;&#62;&#38;"><i>0</i>&#60;</b>',
  );
});

test("the report's charts hold each value until the next, and leave gaps open", () => {
  const series = [{ label: '', times: [0, 1, 2, 3, 4], values: [0, 1, NaN, 0, 0] }];
  const overlay = { title: '', term: 'cost', series, format: String } as const;
  const path = /d="([^"]*)"\s+class="line"/.exec(svgChart(overlay, [], 4).source)![1];
  expect(path).toBe('M62.0 150.0H222.0V18.0H382.0M542.0 150.0H702.0');
  for (const each of overlaysOf(lanes)) {
    expect(svgChart(each, incidentsOf(lanes), 100).source).not.toMatch(/NaN|Infinity|undefined/);
  }
});

test('a mean cost that holds a penalty for overload is not shown, and wins nothing', () => {
  const atOnce = { ...repair, at: 20 };
  const both = lanesOf(
    comparisonOf(scenario, [contender('Brief', [repair], 0), contender('Never', [atOnce], 1)]),
  );
  const [never, brief] = both;
  // One link at 60%: F / (C - F).
  expect(shownSpread(never, 'meanCost').median).toBeCloseTo(1.5);
  expect(shownSpread(brief, 'meanCost').median).toBeNaN();
  expect(rangeText(brief, 'meanCost')).toBe('');
  expect(lanes.map((lane) => isBest(lanes, lane, 'meanCost'))).toEqual([false, false]);
});
