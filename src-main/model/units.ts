// Quantities as people write them. Inside the program, rates are bit/s, times seconds, sizes bits.

const NUMBER_AND_UNIT = /^\s*([+-]?(?:\d+\.?\d*|\.\d+))(?:e([+-]?\d+))?\s*(\S*)\s*$/i;
const MAX_QUANTITY = 100;
const PREFIX_EXPONENT: Record<string, number> = { '': 0, k: 3, m: 6, g: 9, t: 12, p: 15 };

/** A unit is a power of ten times a whole factor, so that "4.1ms" reads as exactly 0.0041. */
type Unit = readonly [exponent: number, factor: number];

const TIME_UNITS: readonly (readonly [RegExp, Unit])[] = [
  [/^(s|secs?|seconds?)?$/i, [0, 1]],
  [/^(ms|msecs?|milliseconds?)$/i, [-3, 1]],
  [/^([uµμ]s|usecs?|microseconds?)$/i, [-6, 1]],
  [/^(ns|nanoseconds?)$/i, [-9, 1]],
  [/^(mins?|minutes?)$/i, [0, 60]],
  [/^(h|hours?)$/i, [0, 3600]],
];

function parse(text: string, unitOf: (name: string) => Unit | undefined): number | undefined {
  const match = text.length > MAX_QUANTITY ? null : NUMBER_AND_UNIT.exec(text);
  const unit = match && unitOf(match[3]);
  if (!match || !unit) return undefined;
  const value = Number(`${match[1]}e${Number(match[2] ?? 0) + unit[0]}`) * unit[1];
  return Number.isFinite(value) ? value : undefined;
}

/** A number below this that a person types or pastes is more likely in Gb/s, Mb/s or kb/s than in b/s. */
export const MIN_PLAIN_BPS = 1e6;

/** "10G", "2.5 Gbps", "100 Mbit/s" or "10GE" in bit/s. "GB/s" is refused: it may mean bytes. */
export function parseRate(text: string): number | undefined {
  return parse(text, (name) => {
    const match = /^([kmgtp]?)(bps|b\/s|bits?(?:\/s(?:ec)?)?|b?e|b)?$/i.exec(name);
    if (!match || /^B(ps|\/[sS])?$/.test(match[2] ?? '')) return undefined;
    if (match[1] === '' && /e$/i.test(name) && name.length <= 2) return undefined;
    return [PREFIX_EXPONENT[match[1].toLowerCase()], 1];
  });
}

/** "3ms", "250 µs" or "10 min" in seconds. */
export function parseTime(text: string): number | undefined {
  return parse(text, (name) => TIME_UNITS.find(([pattern]) => pattern.test(name))?.[1]);
}

/** "8 kbit", "1500 B" or "1500 bytes" in bits. */
export function parseSize(text: string): number | undefined {
  return parse(text, (name) => {
    const match = /^([kKM]?)(b|bits?|B|[bB]ytes?)?$/.exec(name);
    if (!match) return undefined;
    const bytes = /^(B|[bB]ytes?)$/.test(match[2] ?? '');
    return [PREFIX_EXPONENT[match[1].toLowerCase()], bytes ? 8 : 1];
  });
}

const THREE_DIGITS = new Intl.NumberFormat('en-US', { maximumSignificantDigits: 3 });
const IN_WORDS = new Intl.NumberFormat('en-US', {
  notation: 'compact',
  compactDisplay: 'long',
  maximumSignificantDigits: 3,
});
/** Anything smaller is what rounding has left of zero. */
const MIN_NUMBER = 1e-9;
const MIN_BPS = 0.01;

/** Three significant digits, or a whole number from 1,000 to a billion. Never an exponent. */
export function formatNumber(value: number): string {
  if (!Number.isFinite(value)) return '–';
  const size = Math.abs(value);
  if (size < MIN_NUMBER) return '0';
  if (size >= 1e9) return IN_WORDS.format(value);
  if (size >= 1000) return Math.round(value).toLocaleString('en-US');
  return THREE_DIGITS.format(Number(value.toPrecision(3)));
}

function withPrefix(value: number, unit: string): string {
  const prefixes = ['', 'k', 'M', 'G', 'T', 'P', 'E'];
  let step = 0;
  while (step < prefixes.length - 1 && Math.abs(value) / 1000 ** step >= 999.5) step++;
  return `${formatNumber(value / 1000 ** step)} ${prefixes[step]}${unit}`;
}

/** A textbook network has links of 1 b/s, so a rate keeps its decimals where a size does not. */
export function formatRate(bps: number): string {
  return withPrefix(Math.abs(bps) < MIN_BPS ? 0 : bps, 'b/s');
}

export function formatBits(bits: number): string {
  return withPrefix(Math.round(bits), 'b');
}

export function formatBytes(bytes: number): string {
  return withPrefix(Math.round(bytes), 'B');
}

/** A length of time: "250 µs", "4.5 ms", "12 s", "10 min". */
export function formatTime(seconds: number): string {
  const size = Math.abs(seconds);
  if (size < MIN_NUMBER) return '0 s';
  if (size < 0.9995e-3) return `${formatNumber(seconds * 1e6)} µs`;
  if (size < 0.9995) return `${formatNumber(seconds * 1e3)} ms`;
  if (size < 600) return `${formatNumber(seconds)} s`;
  return size < 7200 ? `${formatNumber(seconds / 60)} min` : `${formatNumber(seconds / 3600)} h`;
}

/** A moment of a run: "02:14", or "02:14.150" with three decimals. */
export function formatClock(seconds: number, decimals = 0): string {
  const scale = 10 ** decimals;
  const ticks = Math.floor(Math.max(0, seconds) * scale + 1e-6);
  const whole = Math.floor(ticks / scale);
  const pad = (value: number, width = 2): string => String(value).padStart(width, '0');
  const hours = whole >= 3600 ? `${Math.floor(whole / 3600)}:` : '';
  const fraction = decimals > 0 ? `.${pad(ticks % scale, decimals)}` : '';
  return `${hours}${pad(Math.floor(whole / 60) % 60)}:${pad(whole % 60)}${fraction}`;
}

export function formatPercent(fraction: number, decimals = 0): string {
  if (!Number.isFinite(fraction)) return '–';
  // A load is shown from both single and double precision, and a half must round alike in each.
  const percent = Number((fraction * 100).toPrecision(decimals + 6));
  if (Math.abs(percent) >= 1e4) return `${formatNumber(percent)}%`;
  return `${percent.toFixed(decimals).replace(/^-(?=[0.]+$)/, '')}%`;
}
