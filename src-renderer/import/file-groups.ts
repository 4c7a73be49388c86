// The files of an import as the user thinks of them: a folder, or many configurations, as one thing.
import { folderOf, isLooseTable } from '../../src-main/wire/folders.ts';
import type { NamedFile } from '../../src-main/wire/messages.ts';
import { count } from '../../src-main/wording/phrases.ts';

const MAX_SHOWN_SINGLY = 4;

export interface FileGroup {
  name: string;
  files: NamedFile[];
  many: boolean;
}

export function groupFiles(files: readonly NamedFile[]): FileGroup[] {
  const loose = new Set(files.filter(({ name }) => !folderOf(name) && !isLooseTable(name)));
  const keyOf = (file: NamedFile): string | NamedFile =>
    folderOf(file.name) ?? (loose.size > MAX_SHOWN_SINGLY && loose.has(file) ? '' : file);
  return Array.from(Map.groupBy(files, keyOf), ([key, own]) => {
    if (typeof key !== 'string') return { name: key.name, files: own, many: false };
    const number = count(own.length, 'file');
    return { name: key ? `${key} (${number})` : number, files: own, many: true };
  });
}

/** A file or a folder of the same name is replaced, so that a mended one can simply be dropped again. */
export function withFiles(files: readonly NamedFile[], added: readonly NamedFile[]): NamedFile[] {
  const placed = added.map((file) => {
    const namesakes = folderOf(file.name)
      ? []
      : files.filter(({ name }) => name.endsWith(`/${file.name}`));
    const mends = namesakes.length === 1 && !isLooseTable(file.name);
    return mends ? { ...file, name: namesakes[0].name } : file;
  });
  const names = new Set(placed.map(({ name }) => name));
  const folders = new Set(added.flatMap(({ name }) => folderOf(name) ?? []));
  const kept = files.filter(({ name }) => !names.has(name) && !folders.has(folderOf(name) ?? ''));
  return [...kept, ...placed];
}
