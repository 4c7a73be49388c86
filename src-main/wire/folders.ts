// Which files of a folder are worth reading. The page and the hosts both read folders.
import { InputError } from '../model/errors.ts';
import { formatBytes } from '../model/units.ts';

/** In a folder and those within it. */
export const MAX_FILES = 20_000;
const MAX_FOLDER_BYTES = 64e6;

/** Documents, scripts and templates may quote a configuration, and a backup repeats one. */
const NOT_LOADED =
  /(\.(md|rst|html?|json|ya?ml|backhoe|xml|graphml|gml|[ct]sv|xlsx|sh|py|[mc]?[jt]s|j2|jinja2?|tm?pl|sav|bak|old|orig|swp|sample|dpkg-\w+)|~)$/i;

const TABLE = /^[^/]*\.([ct]sv|xlsx)(\.gz)?$/i;

/** A larger file in a folder is not a router's configuration. */
const MAX_CONFIG_BYTES = 16e6;

/** Other files in a folder are only named, and need not be read. */
export function mayBeConfig(name: string, bytes = 0): boolean {
  return bytes <= MAX_CONFIG_BYTES && !NOT_LOADED.test(name);
}

/** A table that is given beside configurations, and not in their folder, may hold the traffic. */
export function isLooseTable(name: string): boolean {
  return TABLE.test(name);
}

/** The outermost folder in a file's name, if it has one. */
export function folderOf(name: string): string | undefined {
  return /^([^/]+)\//.exec(name)?.[1];
}

/** A folder with such a name says nothing of which network it holds. */
export function isConfigsFolder(name: string): boolean {
  return /^conf(ig)?s?$/i.test(name);
}

export function checkFolderSize(files: number, bytes: number, place: string): void {
  if (files <= MAX_FILES && bytes <= MAX_FOLDER_BYTES) return;
  const most = `${MAX_FILES.toLocaleString('en-US')} files or ${formatBytes(MAX_FOLDER_BYTES)}`;
  throw new InputError(place, `this folder holds more than the limit of ${most}.`);
}
