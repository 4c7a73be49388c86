// The scenarios that ship with the app. They are files, so that a new release brings its own.
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import type { Scenario } from '../src-main/model/scenario.ts';
import { parseScenario } from '../src-main/model/validate.ts';

const EXTENSION = '.backhoe';

export class BuiltIns {
  /** The files' names without the extension, such as `abilene`. */
  readonly ids: readonly string[];
  private readonly folder: string;

  constructor(folder: string) {
    this.folder = folder;
    this.ids = readdirSync(folder)
      .filter((file) => file.endsWith(EXTENSION))
      .map((file) => path.basename(file, EXTENSION))
      .sort();
  }

  has(id: string): boolean {
    return this.ids.includes(id);
  }

  fileOf(id: string): string {
    return path.join(this.folder, id + EXTENSION);
  }

  read(id: string): Scenario {
    return parseScenario(JSON.parse(readFileSync(this.fileOf(id), 'utf8')));
  }
}
