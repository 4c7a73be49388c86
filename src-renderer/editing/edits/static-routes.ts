// A router's static routes as a flat list, with one line for each next hop of each prefix.
import { InputError } from '../../../src-main/model/errors.ts';
import type { NextHop, RouterConfig } from '../../../src-main/model/router-config.ts';
import { unlessEmpty } from './configs.ts';

type Table = RouterConfig['staticRoutes'];

export interface StaticRoute {
  prefix: string;
  hop: NextHop;
}

export function listOfRoutes(table: Table = {}): StaticRoute[] {
  return Object.entries(table).flatMap(([prefix, hops]) => hops.map((hop) => ({ prefix, hop })));
}

/** The table with the route at one place of its list changed, added, or removed if there is none. */
export function withRoute(table: Table, place: number, route?: StaticRoute): Table {
  const others = listOfRoutes(table).toSpliced(place, 1);
  const keyOf = ({ prefix, hop }: StaticRoute): string => [prefix, hop.via, hop.interface].join();
  if (route && others.some((each) => keyOf(each) === keyOf(route)))
    throw new InputError('', 'This router already has that route.');
  const groups = Map.groupBy(
    route ? others.toSpliced(place, 0, route) : others,
    (each) => each.prefix,
  );
  return unlessEmpty(
    Object.fromEntries(
      Array.from(groups, ([prefix, group]) => [prefix, group.map(({ hop }) => hop)]),
    ),
  );
}
