// REPETITA's .graph and .demands files: rates in kbit/s, delays in microseconds, one line for each
// direction, and routers named by their position in the list.
import { InputError, quote } from '../../model/errors.ts';
import { checkCount } from '../../model/scenario.ts';
import { planeOrGlobe } from '../assemble/coordinates.ts';
import { draftOf } from '../draft.ts';
import { checkEdgeCount } from '../limits.ts';
import { uniqueNames } from '../names.ts';
import type { Reading } from '../reading.ts';
import { lastLine } from '../syntax/lines.ts';
import { count, CUT_SHORT } from '../wording.ts';

const COLUMNS = {
  NODES: ['x', 'y'],
  EDGES: ['src', 'dest', 'weight', 'bw', 'delay'],
  DEMANDS: ['src', 'dest', 'bw'],
};

type Section = keyof typeof COLUMNS;

interface Line {
  place: string;
  label: string;
  values: number[];
}

export const REPETITA_SECTION = /^[ \t]*(NODES|EDGES|DEMANDS)[ \t]+(\d+)[ \t]*$/m;

function readSections(text: string): Record<Section, Line[]> {
  for (const [, name, size] of text.matchAll(new RegExp(REPETITA_SECTION, 'gm'))) {
    if (name === 'EDGES') checkEdgeCount(Number(size));
    else checkCount(name === 'NODES' ? 'nodes' : 'demands', Number(size));
  }
  const sections: Record<Section, Line[]> = { NODES: [], EDGES: [], DEMANDS: [] };
  let section: Section = 'NODES';
  let left = 0;
  const checkFull = (place: string, hint = ''): void => {
    if (left === 0) return;
    const found = sections[section].length;
    throw new InputError(
      place,
      `${section} announces ${count(found + left, 'line')} and has ${found}.${hint}`,
    );
  };
  text.split('\n').forEach((line, index) => {
    const place = `line ${index + 1}`;
    const tokens = line.trim().split(/\s+/);
    if (tokens[0] === '' || (tokens[0] === 'label' && tokens[1] === COLUMNS[section][0])) return;
    const heading = tokens.length === 2 && REPETITA_SECTION.exec(line);
    if (heading) {
      checkFull(place);
      [section, left] = [heading[1] as Section, Number(heading[2])];
      return;
    }
    if (left-- === 0) throw new InputError(place, `${section} has more lines than it announces.`);
    const columns = COLUMNS[section];
    // Only a router's name is ever written with spaces in it.
    const start = section === 'NODES' ? Math.max(1, tokens.length - columns.length) : 1;
    const values = tokens.slice(start).map(Number);
    if (values.length !== columns.length || !values.every(Number.isFinite)) {
      const shape = ['label', ...columns].join(' ');
      throw new InputError(
        place,
        `a line of ${section} should read "${shape}", not ${quote(line.trim())}.`,
      );
    }
    sections[section].push({ place, label: tokens.slice(0, start).join(' '), values });
  });
  checkFull(lastLine(text), ` ${CUT_SHORT}`);
  if (sections.NODES.length > 0 && !/^[ \t]*EDGES/m.test(text)) {
    throw new InputError(lastLine(text), `there is no EDGES section. ${CUT_SHORT}`);
  }
  return sections;
}

export function readRepetita(text: string): Reading {
  const { NODES: nodes, EDGES: edges, DEMANDS: demands } = readSections(text);
  const ids = uniqueNames(nodes.map((node) => node.label));
  const idAt = (position: number, place: string): string => {
    if (position in ids) return ids[position];
    throw new InputError(
      place,
      `there is no router ${position}: they run from 0 to ${ids.length - 1}.`,
    );
  };
  // A router whose place is unknown is written at 0, 0.
  const points = nodes.map(({ values: [x, y] }) => (x === 0 && y === 0 ? undefined : { x, y }));
  const positions = planeOrGlobe(points, true);
  return {
    format: 'repetita',
    draft: draftOf({
      nodes: nodes.map(({ place, label }, index) => ({
        place,
        id: ids[index],
        label: label === ids[index] ? undefined : label,
        ...positions[index],
      })),
      links: edges.map(({ place, values: [from, to, metric, kbps, microseconds] }) => ({
        place,
        from: idAt(from, place),
        to: idAt(to, place),
        directed: true,
        metric,
        capacity: kbps * 1e3,
        delay: microseconds / 1e6,
      })),
      demands: demands.map(({ place, values: [from, to, kbps] }) => ({
        place,
        from,
        to,
        rate: kbps * 1e3,
      })),
    }),
  };
}
