import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { IMPORT_RULES } from '../../scripts/import-rules.ts';

type Case = [rule: string | null, kind: 'type' | 'value', from: string, to: string];

const core = (file: string): string => (file === 'db' ? 'db/x.ts' : `src-main/${file}/x.ts`);
const page = (file: string): string => `src-renderer/${file}`;

const UPWARD = {
  ...{ model: 'router', graph: 'engine', wording: 'drills', generators: 'optimum' },
  ...{ workload: 'engine', optimum: 'router', router: 'engine', protocols: 'engine' },
  ...{ engine: 'protocols', analysis: 'operator', operator: 'drills', drills: 'formats' },
  ...{ thesis: 'app', wire: 'app', db: 'analysis', formats: 'db', app: 'hosts' },
};

// prettier-ignore
const CASES: Case[] = [
  ...Object.entries(UPWARD).map(([from, to]): Case => [`arrows-of-${from}`, 'type', core(from), core(to)]),
  ['arrows-of-hosts', 'type', core('hosts'), page('api.ts')],
  ['no-missing-files', 'value', core('app'), './gone.ts'],
  ['every-room-has-arrows', 'type', page('main.ts'), core('attic')],
  ['model-is-the-bottom', 'value', core('model'), core('graph')],
  ['hosts-reach-the-library-through-app', 'value', core('hosts/cli'), core('db')],
  ['window-hosts-only-carry-the-api', 'value', core('hosts/browser'), core('engine')],
  ['no-system-modules', 'value', core('thesis'), 'node:fs'],
  ['no-system-modules', 'value', core('router'), 'better-sqlite3'],
  ['no-system-modules', 'value', page('A.svelte'), 'electron'],
  ['page-takes-only-types-from-the-simulator', 'value', page('A.svelte'), core('operator')],
  ['actions-bring-no-simulator-to-the-page', 'value', core('operator/actions'), core('engine')],
  ['no-screen-imports-another', 'type', page('screens/a/A.svelte'), page('screens/b/B.svelte')],
  ['only-the-list-of-screens-imports-them', 'type', page('workbench/A.svelte'), page('screens/b/x.ts')],
  ['ui-is-the-bottom', 'type', page('ui/A.svelte'), page('workbench/x.ts')],
  ['workbench-stands-on-map-and-charts', 'value', page('map/x.ts'), page('workbench/x.ts')],
  [null, 'type', page('A.svelte'), core('engine')],
  [null, 'value', page('A.svelte'), core('operator/actions')],
  [null, 'value', page('screens/a/A.svelte'), page('screens/a/B.svelte')],
  [null, 'value', page('screens/a/A.svelte'), page('workbench/B.svelte')],
  [null, 'value', core('protocols'), core('router')],
  [null, 'value', core('hosts/cli'), core('formats')],
];

test('every rule refuses its kind of import, also of types in a component, and no other', () => {
  const root = fs.mkdtempSync(path.join(os.tmpdir(), 'backhoe-rules-'));
  onTestFinished(() => fs.rmSync(root, { recursive: true }));
  function write(file: string, code: string): void {
    const text = file.endsWith('.svelte')
      ? `<script lang="ts" generics="T extends Set<U>">${code}</script>`
      : code;
    fs.mkdirSync(path.dirname(path.join(root, file)), { recursive: true });
    fs.writeFileSync(path.join(root, file), text);
  }
  write('package.json', '{}');
  write(page('Round.svelte'), "import type { A } from './round.svelte.ts';");
  write(page('round.svelte.ts'), "import type { B } from './Round.svelte';");
  const sources = CASES.map(([, kind, from, to], index) => {
    const source = path.posix.join(path.dirname(from), `case-${index}${path.extname(from)}`);
    const isFile = /^(src-|db)/.test(to);
    if (isFile) write(to, '');
    const target = isFile ? `./${path.posix.relative(path.dirname(from), to)}` : to;
    write(source, `import ${kind === 'type' ? 'type ' : ''}{ A } from '${target}';`);
    return source;
  });

  const script = path.join(import.meta.dirname, '../../scripts/check-imports.ts');
  const { status, stdout } = spawnSync(process.execPath, [script, root], { encoding: 'utf8' });
  expect(status).toBe(1);
  expect(stdout).toContain(`no-cycles: ${page('Round.svelte')}`);
  CASES.forEach(([rule], index) => {
    if (rule) expect(stdout).toContain(`${rule}: ${sources[index]}`);
    else expect(stdout).not.toContain(sources[index]);
  });
  expect(new Set(IMPORT_RULES.map(({ name }) => name))).toEqual(
    new Set(['no-cycles', ...CASES.flatMap(([rule]) => rule ?? [])]),
  );
});
