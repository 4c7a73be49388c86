// The files and folders that the user picks or drops. A file in a folder is named by its path.
import { folderOf, mayBeConfig, checkFolderSize } from '../../src-main/wire/folders.ts';
import type { NamedFile } from '../../src-main/wire/messages.ts';

type Found = [name: string, file: File];

const isHidden = (name: string): boolean => name.includes('/.');

function read(found: readonly Found[]): Promise<NamedFile[]> {
  const wanted = ([name, { size }]: Found): boolean => !folderOf(name) || mayBeConfig(name, size);
  const inFolders = found.filter(([name]) => folderOf(name));
  const bytes = inFolders.filter(wanted).reduce((sum, [, { size }]) => sum + size, 0);
  checkFolderSize(inFolders.length, bytes, '');
  return Promise.all(
    found.map(async (each) => ({
      name: each[0],
      bytes: wanted(each) ? new Uint8Array(await each[1].arrayBuffer()) : new Uint8Array(),
    })),
  );
}

export async function readPicked(files: Iterable<File>): Promise<NamedFile[]> {
  const found = Array.from(files, (file): Found => [file.webkitRelativePath || file.name, file]);
  return read(found.filter(([name]) => !isHidden(name)));
}

/** Must be called during the drop itself, after which the browser empties its list. */
export async function readDropped({ items, files }: DataTransfer): Promise<NamedFile[]> {
  const entries = Array.from(items).flatMap((item) => item.webkitGetAsEntry() ?? []);
  if (!entries.some(({ isDirectory }) => isDirectory)) return readPicked(files);
  const found: Found[] = [];
  for (const entry of entries) await collect(entry, entry.name, found);
  if (found.length === 0) throw new Error('That folder is empty.');
  return read(found);
}

async function collect(entry: FileSystemEntry, name: string, found: Found[]): Promise<void> {
  if (isHidden(name)) return;
  checkFolderSize(found.length, 0, '');
  if (entry.isFile) {
    const file = new Promise<File>((done, fail) => (entry as FileSystemFileEntry).file(done, fail));
    return void found.push([name, await file]);
  }
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  const nextBatch = (): Promise<FileSystemEntry[]> =>
    new Promise((done, fail) => reader.readEntries(done, fail));
  for (let batch = await nextBatch(); batch.length > 0; batch = await nextBatch()) {
    for (const each of batch) await collect(each, `${name}/${each.name}`, found);
  }
}
