// Router configurations among the files of an import.
import { InputError } from '../../model/errors.ts';
import type { Warn } from '../draft.ts';
import type { Reading, SourceFile } from '../reading.ts';
import { decodeText } from '../syntax/decode.ts';
import type { ConfigFile } from './device.ts';
import { folderOf, isConfigsFolder, isLooseTable, mayBeConfig } from '../../wire/folders.ts';
import { isConfig, readConfigs } from './index.ts';
import type { NetworkOptions } from './infer/network.ts';

/** Files that make one network together. */
export interface SourceFolder {
  name: string;
  files: readonly SourceFile[];
}

/** What cannot be a configuration comes out empty. A stray byte in a description is no matter. */
function textOf({ name, bytes }: SourceFile, encoding: string | undefined): ConfigFile {
  if (!mayBeConfig(name, bytes.length)) return { name, text: '' };
  try {
    return { name, text: decodeText(bytes, encoding, () => {}) };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return textOf({ name, bytes }, undefined);
  }
}

/** A folder, or several files with a configuration among them, become one, but for tables beside them. */
export function gatherConfigs(
  files: readonly SourceFile[],
  encoding: string | undefined,
): (SourceFile | SourceFolder)[] {
  const { tables = [], rest = [] } = Object.groupBy(files, ({ name }) =>
    isLooseTable(name) ? 'tables' : 'rest',
  );
  const folders = new Set(rest.flatMap(({ name }) => folderOf(name) ?? []));
  const several = rest.length > 1 && rest.some((file) => isConfig(textOf(file, encoding)));
  if (!several && folders.size === 0) return [...files];
  const [name] = folders.size === 1 ? [...folders].filter((each) => !isConfigsFolder(each)) : [];
  return [{ name: name ?? 'Routers', files: rest }, ...tables];
}

export function readFolder(
  { name, files }: SourceFolder,
  options: NetworkOptions & { encoding?: string },
  warn: Warn,
): Reading {
  const texts = files.map((file) => textOf(file, options.encoding));
  if (!texts.some(isConfig)) {
    throw new InputError(name, "this folder holds no router's configuration. Backhoe reads FRR's.");
  }
  const { warnings, ...network } = readConfigs(texts, { ...options, name });
  warnings.forEach((sentence) => warn(sentence));
  return { format: 'configs', ...network };
}
