// The user's own files, for the hosts that deal in paths.
import { randomUUID } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { errorCode, explainStorage } from '../../db/storage-error.ts';
import type { SourceFolder } from '../formats/configs/folder.ts';
import { isConfigsFolder, mayBeConfig, checkFolderSize } from '../wire/folders.ts';
import { InputError } from '../model/errors.ts';
import { formatBytes } from '../model/units.ts';
import { MAX_MESSAGE_BYTES, type NamedFile } from '../wire/messages.ts';

const READ_FAULTS = new Map([
  ['ENOENT', 'there is no such file.'],
  ['ENOTDIR', 'there is no such file.'],
  ['EISDIR', 'this is a folder, not a file.'],
  ['EACCES', 'you do not have permission to read it.'],
  ['EPERM', 'you do not have permission to read it.'],
]);

export function readUserFile(file: string): NamedFile {
  try {
    const { size } = fs.statSync(file);
    if (size > MAX_MESSAGE_BYTES) {
      const [given, most] = [size, MAX_MESSAGE_BYTES].map(formatBytes);
      throw new InputError(file, `this file has ${given}, and Backhoe reads up to ${most}.`);
    }
    return { name: path.basename(file), bytes: fs.readFileSync(file) };
  } catch (error) {
    throw explainRead(error, file);
  }
}

function explainRead(error: unknown, file: string): unknown {
  const code = errorCode(error);
  if (code === '') return error;
  return new InputError(file, READ_FAULTS.get(code) ?? `it cannot be read (${code}).`);
}

/** The files that may be configurations are read, and the others only named. Hidden ones are left out. */
export function readUserFolder(folder: string): SourceFolder {
  const files: NamedFile[] = [];
  const seen = new Set<string>();
  let [entries, bytes] = [0, 0];
  const visit = (parts: string[]): void => {
    const file = path.join(folder, ...parts);
    const name = parts.join('/');
    try {
      const stats = fs.statSync(file, { throwIfNoEntry: false });
      const size = stats?.isFile() ? stats.size : Infinity;
      const wanted = mayBeConfig(name, size);
      checkFolderSize(++entries, (bytes += wanted ? size : 0), folder);
      if (!stats?.isDirectory()) {
        files.push({ name, bytes: wanted ? fs.readFileSync(file) : new Uint8Array() });
      } else if (!seen.has(fs.realpathSync(file))) {
        seen.add(fs.realpathSync(file));
        for (const each of fs.readdirSync(file)) if (!each.startsWith('.')) visit([...parts, each]);
      }
    } catch (error) {
      throw explainRead(error, file);
    }
  };
  visit([]);
  const whole = path.resolve(folder);
  const named = isConfigsFolder(path.basename(whole)) ? path.dirname(whole) : whole;
  return { name: path.basename(named) || 'Routers', files };
}

/** Fails now if `file` plainly cannot be written, so that long work is not done in vain. */
export function checkWritable(file: string): void {
  const folder = path.dirname(file);
  if (!fs.existsSync(folder) || !fs.statSync(folder).isDirectory()) {
    throw new InputError(file, 'its folder does not exist.');
  }
  const exists = fs.existsSync(file);
  if (file === '' || (exists && fs.statSync(file).isDirectory())) {
    throw new InputError(file, 'this is a folder, not a file.');
  }
  try {
    fs.accessSync(exists ? file : folder, fs.constants.W_OK);
  } catch (error) {
    throw explainStorage(error, `${file} cannot be written`);
  }
}

/** Writes beside the file and then renames, so that a failure leaves what was there untouched. */
export function writeUserFile(file: string, content: Uint8Array | string): void {
  checkWritable(file);
  try {
    const old = fs.statSync(file, { throwIfNoEntry: false });
    // A pipe or a device, such as /dev/stdout, is written to and never replaced.
    if (old && !old.isFile()) fs.writeFileSync(file, content);
    else replaceFile(old ? fs.realpathSync(file) : file, content, old?.mode);
  } catch (error) {
    throw explainStorage(error, `${file} could not be written`);
  }
}

function replaceFile(file: string, content: Uint8Array | string, mode?: number): void {
  const draft = path.join(path.dirname(file), `.backhoe-${randomUUID()}.tmp`);
  try {
    fs.writeFileSync(draft, content, { flag: 'wx', flush: true, mode });
    fs.renameSync(draft, file);
  } finally {
    fs.rmSync(draft, { force: true });
  }
}
