// `check-imports.ts [ROOT]` runs dependency-cruiser, with the rules of import-rules.ts.
// It would compile Svelte components, which drops their imports of types. So it is given a copy of
// the source in which each component is a TypeScript file that holds only its scripts.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { cruise, format, type ICruiseResult } from 'dependency-cruiser';
import { IMPORT_RULES } from './import-rules.ts';

const FOLDERS = ['src-main', 'src-renderer', 'db'];
const SCRIPT = /<script\b(?:"[^"]*"|[^">])*>(.*?)<\/script>/gs;
const STAND_IN = '.mts';

function copyForCruising(root: string, copy: string): void {
  for (const folder of FOLDERS) {
    fs.cpSync(path.join(root, folder), path.join(copy, folder), { recursive: true });
  }
  fs.cpSync(path.join(root, 'package.json'), path.join(copy, 'package.json'));
  for (const name of fs.globSync('**/*.svelte', { cwd: copy })) {
    const file = path.join(copy, name);
    const scripts = [...fs.readFileSync(file, 'utf8').matchAll(SCRIPT)].map((match) => match[1]);
    fs.writeFileSync(file + STAND_IN, scripts.join('\n'));
    fs.rmSync(file);
  }
}

const root = path.resolve(process.argv[2] ?? path.join(import.meta.dirname, '..'));
const copy = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'backhoe-imports-')));
try {
  copyForCruising(root, copy);
  const forbidden = IMPORT_RULES.map((rule) => ({ ...rule, severity: 'error' as const }));
  const cruised = await cruise(
    FOLDERS,
    { baseDir: copy, validate: true, ruleSet: { forbidden }, tsPreCompilationDeps: true },
    { extensions: [STAND_IN] },
  );
  const { output, exitCode } = await format(cruised.output as ICruiseResult, { outputType: 'err' });
  console.log(String(output).replaceAll(STAND_IN, '').trim());
  process.exitCode = Math.min(exitCode, 1);
} finally {
  fs.rmSync(copy, { recursive: true });
}
