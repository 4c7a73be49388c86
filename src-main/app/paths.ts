// Where things are: the files that ship with the app, and the user's own.
import path from 'node:path';
import envPaths from 'env-paths';

/** False in the bundle, whose files all lie in one folder with the assets beside them. */
export const runsFromSource = import.meta.url.endsWith('.ts');

const assetsFolder = path.resolve(import.meta.dirname, runsFromSource ? '../..' : '.');

export const builtInFolder = path.join(assetsFolder, 'scenarios');

export const rendererFolder = path.join(assetsFolder, runsFromSource ? 'dist' : '', 'renderer');

/** The folder of the library and the log, the same for every host. */
export function dataFolder(): string {
  return path.resolve(process.env.BACKHOE_DATA_DIR || envPaths('backhoe', { suffix: '' }).data);
}
