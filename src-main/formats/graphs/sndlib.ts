// What SNDlib's two notations share. It is a library of design problems, so a link may have no
// capacity yet, only modules that could be bought. A demand matrix is a network without links.
import { InputError, quote } from '../../model/errors.ts';
import { parseRate } from '../../model/units.ts';
import { planeOrGlobe, type Point } from '../assemble/coordinates.ts';
import { draftOf, type Placed, type Warn } from '../draft.ts';
import type { Reading } from '../reading.ts';
import { count } from '../wording.ts';

interface Between extends Placed {
  id?: string;
  from: string;
  to: string;
}

export interface SndlibNetwork {
  unit?: string;
  /** False where the file says that its coordinates are pixels. */
  geographic: boolean;
  nodes: (Placed & { id: string; point?: Point })[];
  links: (Between & { installed: number; modules: number[] })[];
  /** A demand's value counts routing units, each of which takes that much capacity. */
  demands: (Between & { value: number; routingUnit: number })[];
  hasPaths: boolean;
}

export function sndlibNumber(text: string | undefined, place: string, what: string): number {
  const value = text?.trim() ? Number(text) : NaN;
  if (Number.isFinite(value)) return value;
  const reason = text === undefined ? 'is missing' : `must be a number, not ${quote(text.trim())}`;
  throw new InputError(place, `${what} ${reason}.`);
}

export function sndlibReading(network: SndlibNetwork, warn: Warn): Reading {
  const unit = (network.unit ?? 'MBITPERSEC').replace(/PERSEC$/i, '/s').toLowerCase();
  if (parseRate(`1 ${unit}`) === undefined) {
    throw new InputError('', `unknown unit ${quote(network.unit)}. A known one is MBITPERSEC.`);
  }
  if (network.unit === undefined) warn('The file names no unit, so rates were read in Mbit/s.');
  const bps = (value: number): number => parseRate(`${value} ${unit}`) ?? Infinity;

  const unbuilt = network.links.filter((link) => link.installed === 0 && link.modules.length > 0);
  if (unbuilt.length > 0) {
    warn(
      `Nothing is installed on ${count(unbuilt.length, 'link')}: used the smallest module as the capacity.`,
    );
  }
  if (network.links.length > 0) warn("SNDlib's costs are prices, and were not used as metrics.");
  const scaled = network.demands.filter(({ routingUnit }) => routingUnit !== 1);
  if (scaled.length > 0) warn(`Multiplied ${count(scaled.length, 'demand')} by the routing unit.`);
  if (network.hasPaths) warn('Left out the admissible paths: routing chooses its own.');
  const positions = planeOrGlobe(
    network.nodes.map((node) => node.point),
    network.geographic,
  );
  return {
    format: 'sndlib',
    draft: draftOf({
      nodes: network.nodes.map(({ place, id }, index) => ({ place, id, ...positions[index] })),
      links: network.links.map(({ installed, modules, ...link }) => {
        const smallest = modules.reduce((least, each) => Math.min(least, each), Infinity);
        const capacity = installed === 0 ? smallest : installed;
        return { ...link, capacity: capacity === Infinity ? undefined : bps(capacity) };
      }),
      demands: network.demands.map(({ value, routingUnit, ...demand }) => ({
        ...demand,
        rate: routingUnit * bps(value),
      })),
    }),
  };
}
