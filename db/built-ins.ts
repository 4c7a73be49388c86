// The scenarios that ship with the app. They are files, so that a new release brings its own.
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { load } from 'js-yaml';
import type { Scenario } from '../src-main/model/scenario.ts';
import { parseScenario } from '../src-main/model/validate.ts';

/** Those with configurations are YAML, whose anchors let routers share parts. */
const PARSERS = new Map<string, (text: string) => unknown>([
  ['.backhoe', JSON.parse],
  ['.yaml', load],
]);

export class BuiltIns {
  /** The files' names without the extension, such as `abilene`. */
  readonly ids: readonly string[];
  private readonly files: ReadonlyMap<string, string>;

  constructor(folder: string) {
    this.files = new Map(
      readdirSync(folder)
        .filter((file) => PARSERS.has(path.extname(file)))
        .map((file) => [path.parse(file).name, path.join(folder, file)]),
    );
    this.ids = [...this.files.keys()].sort();
  }

  has(id: string): boolean {
    return this.files.has(id);
  }

  fileOf(id: string): string {
    const file = this.files.get(id);
    if (file === undefined) throw new Error(`There is no built-in scenario ${id}.`);
    return file;
  }

  read(id: string): Scenario {
    const file = this.fileOf(id);
    return parseScenario(PARSERS.get(path.extname(file))?.(readFileSync(file, 'utf8')));
  }
}
