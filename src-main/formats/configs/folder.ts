// Router configurations among the files of an import.
import { InputError } from '../../model/errors.ts';
import type { Warn } from '../draft.ts';
import { FILE_LIMITS } from '../limits.ts';
import type { Reading, SourceFile } from '../reading.ts';
import { decodeText } from '../syntax/decode.ts';
import type { ConfigFile } from './device.ts';
import { isConfig, mayBeConfig, readConfigs } from './index.ts';
import type { NetworkOptions } from './infer/network.ts';

/** Files that make one network together. */
export interface SourceFolder {
  name: string;
  files: readonly SourceFile[];
}

const TABLE_NAME = /^[^/]*\.([ct]sv|xlsx)(\.gz)?$/i;

/** What cannot be a configuration comes out empty. A stray byte in a description is no matter. */
function textOf({ name, bytes }: SourceFile, encoding: string | undefined): ConfigFile {
  if (!mayBeConfig(name) || bytes.length > FILE_LIMITS.configBytes) return { name, text: '' };
  try {
    return { name, text: decodeText(bytes, encoding, () => {}) };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return textOf({ name, bytes }, undefined);
  }
}

/** If any file is a configuration, all become one folder, but for tables that were given beside it. */
export function gatherConfigs(
  files: readonly SourceFile[],
  encoding: string | undefined,
): (SourceFile | SourceFolder)[] {
  const first = files.find((file) => isConfig(textOf(file, encoding)));
  const tables = files.filter(({ name }) => TABLE_NAME.test(name));
  const rest = files.filter((file) => !tables.includes(file));
  const folder = /^([^/]+)\//.exec(first?.name ?? '')?.[1];
  if (!first || (folder === undefined && rest.length === 1)) return [...files];
  return [{ name: folder ?? 'Routers', files: rest }, ...tables];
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
