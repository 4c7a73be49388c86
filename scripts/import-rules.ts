// The arrows of docs/architecture.md, as rules for dependency-cruiser. See check-imports.ts.
import type { IForbiddenRuleType } from 'dependency-cruiser';

/** What every room may use. */
const BASE = ['model', 'graph', 'wording', 'generators', 'workload'];

/** Each room of the core, and the rooms right under it. It may use what those may, too. */
const ARROWS: Record<string, string[]> = {
  ...Object.fromEntries(BASE.map((room) => [room, BASE])),
  optimum: BASE,
  router: BASE,
  protocols: ['router', 'optimum'],
  engine: ['router'],
  analysis: ['engine', 'protocols'],
  operator: ['analysis'],
  drills: ['operator'],
  thesis: ['analysis'],
  wire: BASE,
  db: BASE,
  formats: ['drills', 'wire'],
  app: ['formats', 'thesis', 'db'],
  hosts: ['app'],
};

/** Rooms with no system modules, no wall clock and no unseeded chance. */
export const PURE_ROOMS = [...new Set([...reach('drills'), ...reach('thesis')])];

function reach(room: string, found = new Set<string>()): string[] {
  if (!found.has(room)) for (const next of ARROWS[room]) reach(next, found.add(room));
  return [...found];
}

const rooms = (names: readonly string[]): string[] =>
  names.map((name) => (name === 'db' ? '^db/' : `^src-main/${name}/`));

const page = (...names: string[]): string[] => names.map((name) => `^src-renderer/${name}`);

const CORE = '^(src-main|db)/';
const ACTIONS = '^src-main/operator/actions/';
const SYSTEM = '^(electron|better-sqlite3|ws)$';

export const IMPORT_RULES: IForbiddenRuleType[] = [
  { name: 'no-cycles', from: {}, to: { circular: true } },
  { name: 'no-missing-files', from: {}, to: { path: '^\\.', couldNotResolve: true } },
  {
    name: 'every-room-has-arrows',
    from: {},
    to: { path: CORE, pathNot: rooms(Object.keys(ARROWS)) },
  },
  ...Object.keys(ARROWS).map((room) => ({
    name: `arrows-of-${room}`,
    from: { path: rooms([room]) },
    to: { path: [CORE, '^src-renderer/'], pathNot: rooms(reach(room)) },
  })),
  {
    name: 'model-is-the-bottom',
    from: { path: rooms(['model']) },
    to: { path: CORE, pathNot: rooms(['model']) },
  },
  {
    name: 'hosts-reach-the-library-through-app',
    from: { path: rooms(['hosts']) },
    to: { path: rooms(['db']), dependencyTypesNot: ['type-only'] },
  },
  {
    name: 'window-hosts-only-carry-the-api',
    from: { path: rooms(['hosts']), pathNot: '^src-main/hosts/cli/' },
    to: {
      path: CORE,
      pathNot: rooms([...BASE, 'wire', 'app', 'hosts']),
      dependencyTypesNot: ['type-only'],
    },
  },
  ...[{ dependencyTypes: ['core' as const] }, { path: SYSTEM }].map((to) => ({
    name: 'no-system-modules',
    from: { path: [...rooms(PURE_ROOMS), '^src-renderer/'] },
    to,
  })),

  {
    // What crosses the API has the core's types, so the page may name any of those.
    name: 'page-takes-only-types-from-the-simulator',
    from: { path: page('') },
    to: {
      path: CORE,
      pathNot: [...rooms([...BASE, 'wire']), ACTIONS],
      dependencyTypesNot: ['type-only'],
    },
  },
  {
    name: 'actions-bring-no-simulator-to-the-page',
    from: { path: ACTIONS },
    to: { path: CORE, pathNot: [...rooms(BASE), ACTIONS], dependencyTypesNot: ['type-only'] },
  },
  {
    name: 'no-screen-imports-another',
    from: { path: '^src-renderer/screens/([^/]+)/' },
    to: { path: page('screens/'), pathNot: page('screens/$1/') },
  },
  {
    name: 'only-the-list-of-screens-imports-them',
    from: { path: page(''), pathNot: page('screens/', 'frame/screens\\.ts$') },
    to: { path: page('screens/') },
  },
  {
    name: 'ui-is-the-bottom',
    from: { path: page('ui/') },
    to: { path: page(''), pathNot: page('ui/', 'host/', 'api\\.ts$') },
  },
  {
    name: 'workbench-stands-on-map-and-charts',
    from: { path: page('map/', 'charts/', 'host/', 'api\\.ts$') },
    to: { path: page('workbench/') },
  },
];
