import { mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { tempFolder } from './app.ts';

/** A folder with a tiny page in it, and `private.txt` beside it, which no host may serve. */
export function tinyPage() {
  const folder = path.join(tempFolder(), 'page');
  mkdirSync(path.join(folder, 'assets'), { recursive: true });
  writeFileSync(path.join(folder, 'index.html'), '<p>Page</p>');
  writeFileSync(path.join(folder, 'assets/main.js'), '// script');
  writeFileSync(path.join(folder, '../private.txt'), 'private');
  return folder;
}
