// A comparison as one page that needs nothing else: no script, and no file or address beside it.
import type { Comparison } from '../../../../src-main/analysis/compare/comparison.ts';
import type { StrategyInfo } from '../../../../src-main/router/protocol.ts';
import {
  formatMeasure,
  MEASURE_WORDS,
  RANKING_RULE,
  rankingColumns,
  shownSpread,
  YARDSTICK,
} from '../../../../src-main/wording/measures.ts';
import { describeScale } from '../../../../src-main/workload/packet-work.ts';
import { describeParameter } from '../../../../src-main/model/parameters.ts';
import { formatClock, formatTime } from '../../../../src-main/model/units.ts';
import { count } from '../../../../src-main/wording/phrases.ts';
import { GLOSSARY } from '../../../ui/glossary.ts';
import {
  endOf,
  incidentsOf,
  isAlarming,
  isBest,
  outcomeAt,
  rangeText,
  type Lane,
} from '../result/lanes.ts';
import { overlaysOf } from '../result/overlays.ts';
import { html, Markup } from './html.ts';
import { PAPER_TOKENS } from './paper.ts';
import { captionOf, LOAD_KEY, mapPicture } from './pictures.ts';
import styles from './report.css?raw';
import { lineSample, svgChart } from './svg-chart.ts';

const MAX_INCIDENTS = 60;
/** The table of incidents has room for this many lanes across a page. */
const MAX_COLUMNS = 4;
/** Small enough that its labels can still be read at half the width of a page. */
const MAP = { width: 500, height: 310 };
const POLICY = "default-src 'none'; style-src 'unsafe-inline'; img-src data:";

export interface Subject {
  comparison: Comparison;
  lanes: readonly Lane[];
  /** The lanes for the maps and the charts, and the moment for the maps. */
  shown: readonly Lane[];
  at: number;
  strategies: readonly StrategyInfo[];
}

function conditions({ comparison: { scenario }, lanes }: Subject): string {
  const [{ trials, settings }] = lanes;
  const seeds =
    trials.length > 1
      ? `seeds ${settings.seed} to ${settings.seed + trials.length - 1}`
      : `seed ${[...new Set(lanes.map((lane) => lane.settings.seed))].join(', ')}`;
  return [
    `${count(scenario.nodes.length, 'router')}, ${count(scenario.links.length, 'link')}`,
    formatTime(endOf(lanes)) +
      (settings.measureFrom > 0 ? `, measured from ${formatClock(settings.measureFrom)}` : ''),
    `${[...new Set(lanes.map((lane) => lane.settings.traffic))].join(' and ')} traffic`,
    seeds,
    new Date().toLocaleDateString('en-GB', { dateStyle: 'long' }),
  ].join(' · ');
}

function ranking({ lanes }: Subject): Markup {
  const seeds = lanes[0].trials.length;
  const columns = rankingColumns(lanes);
  const row = (lane: Lane): Markup =>
    html`<tr>
      <td>${lane.rank}</td>
      <td class="words">
        ${lane.label}${lane.strategy === YARDSTICK && html`<small>Yardstick</small>`}
      </td>
      ${columns.map(
        (measure) =>
          html`<td class="${isBest(lanes, lane, measure) && !isAlarming(lane, measure) && 'best'}">
            ${formatMeasure(measure, shownSpread(lane, measure).median)}
            <small>${rangeText(lane, measure)}</small>
          </td>`,
      )}
    </tr>`;
  return html`<h2>Ranking</h2>
    <p class="muted lead">
      ${RANKING_RULE} The best of each column is in bold.
      ${seeds > 1 && `Each figure is the median of ${seeds} seeds, over their range.`}
    </p>
    <table>
      <thead>
        <tr>
          <th>#</th>
          <th class="words">Contender</th>
          ${columns.map((measure) => html`<th>${MEASURE_WORDS[measure].label}</th>`)}
        </tr>
      </thead>
      <tbody>
        ${lanes.map(row)}
      </tbody>
    </table>`;
}

async function maps({ shown, at }: Subject): Promise<Markup> {
  const figure = async (lane: Lane): Promise<Markup> =>
    html`<figure>
      <img alt="Map under ${lane.label}" src="${(await mapPicture(lane, at, MAP)).toDataURL()}" />
      <figcaption>
        <b>${lane.label}</b> <span class="muted">${captionOf(lane, at)}</span>
      </figcaption>
    </figure>`;
  return html`<h2>The network at ${formatClock(at, at % 1 && 3)}</h2>
    <p class="key muted lead">
      Utilization
      ${LOAD_KEY.map(
        ({ colour, widthPx, label }) =>
          html`<span><i style="border-top: ${widthPx}px solid var(${colour})"></i>${label}</span>`,
      )}
      <span><i style="border-top: 2px dashed var(--bad)"></i>down</span>
    </p>
    <div class="maps">${await Promise.all(shown.map(figure))}</div>`;
}

function charts({ lanes, shown }: Subject): Markup {
  const [overlays, incidents] = [overlaysOf(shown), incidentsOf(lanes)];
  const { series } = overlays[overlays.length - 1];
  return html`<section class="charts">
    <h2>Over time</h2>
    <p class="key lead">
      ${series.map((each, place) => html`<span>${lineSample(each, place)}${each.label}</span>`)}
      <span class="muted"
        >Seed ${shown[0].settings.seed}.
        ${incidents.length > 0 && 'Numbers mark the incidents.'}</span
      >
    </p>
    ${overlays.map(
      (overlay) =>
        html`<figure>
          <figcaption>
            <b>${GLOSSARY[overlay.term].label}.</b>
            <span class="muted">${GLOSSARY[overlay.term].explanation}</span>
          </figcaption>
          ${svgChart(overlay, incidents, endOf(lanes))}
        </figure>`,
    )}
  </section>`;
}

function incidents({ lanes, shown }: Subject): Markup {
  const all = incidentsOf(lanes);
  if (all.length === 0)
    return html`<h2>Incidents</h2>
      <p>Nothing went wrong in these runs.</p>`;
  const table = (some: readonly Lane[]): Markup =>
    html`<table>
      <thead>
        <tr>
          <th>#</th>
          <th>At</th>
          <th class="words">Incident</th>
          ${some.map(({ label }) => html`<th>${label}</th>`)}
        </tr>
      </thead>
      <tbody>
        ${all.slice(0, MAX_INCIDENTS).map(
          ({ at, label }, index) =>
            html`<tr>
              <td>${index + 1}</td>
              <td>${formatClock(at)}</td>
              <td class="words">${label}</td>
              ${some.map((lane) => html`<td>${outcomeAt(lane, at).text}</td>`)}
            </tr>`,
        )}
      </tbody>
    </table>`;
  const groups = Map.groupBy(shown, (_, place) => Math.floor(place / MAX_COLUMNS));
  return html`<h2>Incidents</h2>
    <p class="muted lead">
      How long routing took to settle, and what was lost until the next incident.
    </p>
    ${[...groups.values()].map(table)}
    ${all.length > MAX_INCIDENTS && html`<p>…and ${all.length - MAX_INCIDENTS} more.</p>`}`;
}

function method({ lanes, strategies }: Subject): Markup {
  const contender = ({ label, strategy, settings, trials }: Lane): Markup => {
    const { name = strategy, parameters = [] } = strategies.find(({ id }) => id === strategy) ?? {};
    const changed = parameters
      .filter(({ key, default: usual }) => (settings.parameters[key] ?? usual) !== usual)
      .map((spec) => describeParameter(spec, settings.parameters[spec.key]));
    return html`<tr>
      <td class="words">${label}</td>
      <td class="words">
        ${name}, with ${changed.join(', ') || 'its default settings'}.
        ${settings.scale > 1 && describeScale(settings.scale)}
      </td>
      <td><code>${trials[0].result.digest.slice(0, 12)}</code></td>
    </tr>`;
  };
  return html`<h2>How this was measured</h2>
    <table>
      <thead>
        <tr>
          <th class="words">Contender</th>
          <th class="words">Strategy</th>
          <th>Digest</th>
        </tr>
      </thead>
      <tbody>
        ${lanes.map(contender)}
      </tbody>
    </table>
    <dl>
      ${rankingColumns(lanes).map(
        (key) =>
          html`<dt>${MEASURE_WORDS[key].label}</dt>
            <dd class="muted">${MEASURE_WORDS[key].hint}</dd>`,
      )}
    </dl>`;
}

export async function writeReport(subject: Subject): Promise<string> {
  const { scenario, verdict, notes } = subject.comparison;
  const [headline, ...findings] = verdict;
  const title = `${scenario.name}: routing compared`;
  return html`<!doctype html>
    <html lang="en">
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <meta http-equiv="Content-Security-Policy" content="${POLICY}" />
        <title>${title}</title>
        ${new Markup(`<style>${PAPER_TOKENS}\n${styles}</style>`)}
      </head>
      <body>
        <main>
          <h1>${title}</h1>
          <p class="muted">Simulated by Backhoe · ${conditions(subject)}</p>
          <p>${scenario.description}</p>
          <p class="headline">${headline}</p>
          <ul>
            ${[...findings, ...notes].map((sentence) => html`<li>${sentence}</li>`)}
          </ul>
          ${[ranking(subject), await maps(subject), charts(subject), incidents(subject), method(subject)]}
        </main>
      </body>
    </html>`.source;
}
