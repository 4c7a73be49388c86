// A chart for the report: drawn as vectors, and with a pattern for each line, so that it prints in grey.
import { scaleLinear, scaleLog, scaleUtc, type ScaleContinuousNumeric } from 'd3-scale';
import { formatClock } from '../../../../src-main/model/units.ts';
import { spansMagnitudes, type ChartMark, type Series } from '../../../charts/chart.ts';
import type { Overlay } from '../result/overlays.ts';
import { html, type Markup } from './html.ts';

const [WIDTH, HEIGHT] = [720, 170];
const [LEFT, RIGHT, TOP, BOTTOM] = [62, WIDTH - 18, 18, HEIGHT - 20];
const PATTERNS = ['none', '9 2', '2 2', '9 2 2 2'];
const OPTIMUM_PATTERN = '4 4';
const MAX_MARKS = 60;
const NUMBER_PX = 14;

type Scale = ScaleContinuousNumeric<number, number>;

function pen({ colour, dashed }: Series, place: number): Markup {
  const pattern = dashed ? OPTIMUM_PATTERN : PATTERNS[place % PATTERNS.length];
  return html`class="line${dashed && ' optimum'}" style="stroke: ${colour}"
  stroke-dasharray="${pattern}"`;
}

/** A sample of a series' line, for a legend. */
export function lineSample(series: Series, place: number): Markup {
  return html`<svg width="26" height="8" aria-hidden="true">
    <path d="M0 4H26" ${pen(series, place)} />
  </svg>`;
}

function valueAxis({ series, min = 0, max = 0, ceiling = Infinity, log }: Overlay): {
  y: Scale;
  ticks: number[];
} {
  const logarithmic = log && spansMagnitudes(series);
  const values = series
    .flatMap((each) => Array.from(each.values))
    .filter((value) => Number.isFinite(value) && (value > 0 || !logarithmic));
  const least = values.reduce((a, b) => Math.min(a, b), logarithmic ? Infinity : min);
  const most = values.reduce((a, b) => Math.max(a, b), max) || 1;
  if (!logarithmic) {
    const y = scaleLinear([least, Math.min(most, ceiling)], [BOTTOM, TOP])
      .nice(4)
      .clamp(true);
    return { y, ticks: y.ticks(4) };
  }
  const y = scaleLog([least, most], [BOTTOM, TOP]).nice();
  const decades = y.ticks(30).filter((tick) => /^1e/.test(tick.toExponential(0)));
  return { y, ticks: decades.filter((_, index) => index % Math.ceil(decades.length / 6) === 0) };
}

/** Each value holds until the next, and a gap is left where there is none. */
function steps({ times, values }: Series, x: Scale, y: Scale): string {
  let [path, held] = ['', ''];
  for (let index = 0; index < times.length; index++) {
    const [left, top] = [x(times[index]).toFixed(1), y(values[index])];
    const level = Number.isFinite(top) ? top.toFixed(1) : '';
    if (held && (level !== held || index === times.length - 1)) path += `H${left}`;
    if (level && level !== held) path += held ? `V${level}` : `M${left} ${level}`;
    held = level;
  }
  return path;
}

/** `incidents` are numbered from 1, as in the report's table of them. */
export function svgChart(overlay: Overlay, incidents: readonly ChartMark[], end: number): Markup {
  const x = scaleLinear([0, end || 1], [LEFT, RIGHT]);
  const { y, ticks } = valueAxis(overlay);
  const times = scaleUtc([0, 1000 * (end || 1)], [LEFT, RIGHT])
    .ticks(8)
    .map((date) => +date / 1000);
  const decimals = times.some((at) => at % 1 !== 0) ? 3 : 0;
  let numberedX = -Infinity;
  const mark = ({ at }: ChartMark, index: number): Markup => {
    const numbered = x(at) - numberedX >= NUMBER_PX;
    if (numbered) numberedX = x(at);
    return html`<path class="mark" d="M${x(at)} ${TOP - 4}V${BOTTOM}" />
      ${numbered && html`<text x="${x(at)}" y="${TOP - 8}" text-anchor="middle">${index + 1}</text>`}`;
  };
  return html`<svg
    viewBox="0 0 ${WIDTH} ${HEIGHT}"
    role="img"
    aria-label="${overlay.title} over time"
  >
    ${ticks.map(
      (value) =>
        html`<path class="grid" d="M${LEFT} ${y(value)}H${RIGHT}" />
          <text x="${LEFT - 6}" y="${y(value) + 3}" text-anchor="end"
            >${overlay.format(value)}</text
          >`,
    )}
    ${times.map(
      (at) =>
        html`<text x="${x(at)}" y="${HEIGHT - 5}" text-anchor="middle"
          >${formatClock(at, decimals)}</text
        >`,
    )}
    ${incidents.slice(0, MAX_MARKS).map(mark)}
    ${overlay.series.map((each, place) => html`<path d="${steps(each, x, y)}" ${pen(each, place)} />`)}
  </svg>`;
}
