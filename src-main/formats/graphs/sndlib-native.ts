// SNDlib's native format: sections such as `NODES ( … )`, with one record on each line.
import { InputError, quote } from '../../model/errors.ts';
import { checkCount, LIMITS } from '../../model/scenario.ts';
import type { Warn } from '../draft.ts';
import { checkEdgeCount } from '../limits.ts';
import type { Reading } from '../reading.ts';
import { lastLine, occurrences } from '../syntax/lines.ts';
import { CUT_SHORT } from '../wording.ts';
import { sndlibNumber, sndlibReading, type SndlibNetwork } from './sndlib.ts';

const SHAPES = {
  NODES: 'NAME ( LONGITUDE LATITUDE )',
  LINKS: 'ID ( SOURCE TARGET ) CAPACITY COST COST COST ( MODULES )',
  DEMANDS: 'ID ( SOURCE TARGET ) UNIT VALUE LENGTH',
};

export function readSndlibNative(text: string, warn: Warn): Reading {
  const type = /^\s*\?SNDlib native format;\s*type:\s*(\w+)/i.exec(text)?.[1] ?? 'network';
  if (type !== 'network')
    throw new InputError('line 1', `this is an SNDlib ${type}, not a network.`);
  if (occurrences(text, '\n') > LIMITS.demands) checkCount('demands', occurrences(text, '('));

  const network: SndlibNetwork = {
    geographic: true,
    nodes: [],
    links: [],
    demands: [],
    hasPaths: false,
  };
  let section = '';
  let depth = 0;
  text.split('\n').forEach((line, index) => {
    const tokens = line.replace(/(^|\s)#.*/, '').match(/[()]|[^\s()]+/g);
    if (!tokens || (depth === 0 && tokens[0].startsWith('?'))) return;
    const place = `line ${index + 1}`;
    const opened = tokens.reduce(
      (sum, token) => sum + Number(token === '(') - Number(token === ')'),
      0,
    );
    if (depth === 0) {
      if (tokens[1] !== '(' || (tokens.length > 2 && tokens.join('') !== `${tokens[0]}()`)) {
        throw new InputError(
          place,
          `a section such as "NODES (" should begin here, not ${quote(line.trim())}.`,
        );
      }
      section = tokens[0].toUpperCase();
    } else if (section === 'META') {
      if (/^\s*unit\s*=\s*\w/i.test(line)) network.unit = line.split('=')[1].trim().split(/\s/)[0];
      // Free text here may hold a bracket of its own.
      if (tokens[0] !== ')') return;
    } else if (tokens[0] !== ')') {
      readRecord(section, opened < 0 ? tokens.slice(0, -1) : tokens, place, network);
    }
    depth = Math.max(0, depth + opened);
  });
  if (depth > 0) {
    throw new InputError(
      lastLine(text),
      `the section ${quote(section)} is never closed. ${CUT_SHORT}`,
    );
  }
  return sndlibReading(network, warn);
}

function readRecord(
  section: string,
  tokens: string[],
  place: string,
  network: SndlibNetwork,
): void {
  if (section === 'ADMISSIBLE_PATHS') network.hasPaths = true;
  if (section !== 'NODES' && section !== 'LINKS' && section !== 'DEMANDS') return;
  const [id, open, from, to, close, ...values] = tokens;
  const number = (text: string | undefined, what: string): number =>
    sndlibNumber(text, place, what);
  const bracketed = open === '(' && close === ')';
  const complete = {
    NODES: tokens.length === 1 || (bracketed && /^(\(\))*$/.test(values.join(''))),
    LINKS: bracketed && values[4] === '(' && values.at(-1) === ')',
    DEMANDS: bracketed && values.length >= 2,
  };
  if (!complete[section]) {
    throw new InputError(place, `a line of ${section} should read ${SHAPES[section]}.`);
  }
  if (section === 'NODES') {
    const point = bracketed
      ? { x: number(from, 'the longitude'), y: number(to, 'the latitude') }
      : undefined;
    checkCount('nodes', network.nodes.push({ place, id, point }));
  } else if (section === 'LINKS') {
    // Each module is a capacity and its price.
    const sizes = values
      .slice(5, values.indexOf(')'))
      .filter((value, at) => at % 2 === 0 && value !== 'UNLIMITED');
    const modules = sizes.map((size) => number(size, "a module's capacity"));
    const installed = number(values[0], 'the capacity');
    checkEdgeCount(network.links.push({ place, id, from, to, installed, modules }));
  } else {
    const [routingUnit, value] = [
      number(values[0], 'the routing unit'),
      number(values[1], 'the demand'),
    ];
    network.demands.push({ place, id, from, to, routingUnit, value });
  }
}
