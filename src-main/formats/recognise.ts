// Tells a file's format from its content, and hands it to the reader for that format.
import { InputError, quote } from '../model/errors.ts';
import { parseScenario } from '../model/validate.ts';
import { isConfig } from './configs/index.ts';
import type { Warn } from './draft.ts';
import {
  KNOWN,
  refuseForeignBytes,
  refuseForeignData,
  refuseForeignText,
  refuseForeignXml,
  startsWith,
} from './foreign.ts';
import { isContainerlab, readContainerlab } from './graphs/containerlab.ts';
import { readGml } from './graphs/gml.ts';
import { readGraphml } from './graphs/graphml.ts';
import { isNodeLink, readNodeLink } from './graphs/node-link.ts';
import { readRepetita, REPETITA_SECTION } from './graphs/repetita.ts';
import { readSndlibNative } from './graphs/sndlib-native.ts';
import { readSndlibXml } from './graphs/sndlib-xml.ts';
import { checkFileSize } from './limits.ts';
import type { Reading } from './reading.ts';
import { checkData, isRecord, parseJson, parseYaml, type DataFile } from './syntax/data.ts';
import { decodeText } from './syntax/decode.ts';
import { lineAt } from './syntax/lines.ts';
import { gunzip } from './syntax/unpack.ts';
import { child, parseXml } from './syntax/xml.ts';
import { hasListHeader, readDelimited } from './tables/delimited.ts';
import { findTable } from './tables/find-table.ts';
import { recordTables } from './tables/records.ts';
import { splitGrid } from './tables/sections.ts';
import type { Grid, Table } from './tables/table.ts';
import { readWorkbook, warnOfSheet } from './workbook/workbook.ts';

export interface ReadOptions {
  encoding?: string;
  /** The file was given as traffic. */
  isTraffic: boolean;
  /** No other file can give the links. */
  isNetwork: boolean;
}

/** How much of a text decides its format. */
const HEAD_CHARACTERS = 20_000;

export function readFile(given: Uint8Array, options: ReadOptions, warn: Warn): Reading {
  checkFileSize(given.length);
  const bytes = startsWith(given, '\x1f\x8b') ? gunzip(given) : given;
  if (startsWith(bytes, 'PK\x03\x04')) return readSheets(bytes, options, warn);
  refuseForeignBytes(bytes);
  return readText(decodeText(bytes, options.encoding, warn), options, warn);
}

function tablesIn(grid: Grid, isTraffic: boolean, warn: Warn): Table[] {
  return splitGrid(grid).flatMap((part) => findTable(part, isTraffic, warn) ?? []);
}

function readSheets(bytes: Uint8Array, { isTraffic }: ReadOptions, warn: Warn): Reading {
  const tables = readWorkbook(bytes, isTraffic, warn).flatMap((grid) => {
    const found = tablesIn(grid, isTraffic, warnOfSheet(grid.title, warn));
    if (found.length === 0 && grid.rows.length > 0) {
      warn(`Skipped the sheet ${quote(grid.title)}, which holds no table.`);
    }
    return found;
  });
  if (tables.length === 0) throw new InputError('', 'no sheet of the workbook holds a table.');
  return { format: 'xlsx', tables };
}

function readText(text: string, { isTraffic, isNetwork }: ReadOptions, warn: Warn): Reading {
  const head = text.trimStart().slice(0, HEAD_CHARACTERS);
  if (head === '') throw new InputError('', 'the file is empty.');
  // eslint-disable-next-line no-control-regex -- these are what tells binary data from text
  if ((head.match(/[\0-\x08\x0e-\x1a]/g)?.length ?? 0) > 2 + head.length / 50) {
    throw new InputError('', `this is not a text file. ${KNOWN}`);
  }
  refuseForeignText(head);
  try {
    const reading = readStructured(text, head, warn);
    if (reading) return reading;
  } catch (error) {
    // A table's title may begin as another format does, as in "[2024] links".
    const titled = /^[[<]?[\p{L}\d ]+[\]>:]/u.test(head) && hasListHeader(head);
    if (!(error instanceof InputError) || !titled) throw error;
  }
  if (isConfig({ name: '', text: head }) && !hasListHeader(head)) {
    const reason = "this is one router's configuration. Give the folder that holds all of them.";
    throw new InputError('', reason);
  }
  const tables = tablesIn(readDelimited(text, isNetwork), isTraffic, warn);
  if (tables.length > 0) return { format: 'table', tables };
  const place = lineAt(text, text.length - text.trimStart().length);
  throw new InputError(
    place,
    `${quote(head.split('\n', 1)[0])} does not begin a known format. ${KNOWN}`,
  );
}

/** Every format but tables shows in its first lines. */
function readStructured(text: string, head: string, warn: Warn): Reading | undefined {
  const start = head.replace(/^[ \t]*#.*/gm, '').trimStart();
  if (/^<[?!\w]/.test(head)) return readXml(text, warn);
  if (/^(\{|\/[/*]|\[\s*[{["\d\]])/.test(head) && !(head.startsWith('//') && hasListHeader(head)))
    return readData(parseJsonOrYaml(text), warn);
  if (/^(\?SNDlib|(META|NODES|DEMANDS)\s*\(\s*\n)/i.test(start))
    return readSndlibNative(text, warn);
  if (REPETITA_SECTION.exec(head)?.index === 0) return readRepetita(text);
  if (/^(\w+[ \t]+("[^"]*"|[\d.]+)\s+){0,9}graph\s*\[/i.test(start)) return readGml(text, warn);
  const isYaml =
    /^["']?(nodes|links|edges|topology)["']?[ \t]*:[ \t]*($|[[{#&])/m.test(text) ||
    (/^(---\s+)?["']?(version|name)["']?[ \t]*:\s/.test(start) &&
      !/[,;\t].*\n.*[,;\t]/.test(start));
  return isYaml ? readData(parseYaml(text), warn) : undefined;
}

/** YAML may be written in braces too, which shows in a first key without quotes. */
function parseJsonOrYaml(text: string): DataFile {
  return /^\s*\{\s*\w+:\s/.test(text) ? parseYaml(text) : parseJson(text);
}

function readData(file: DataFile, warn: Warn): Reading {
  const { data } = file;
  refuseForeignData(data);
  if (isContainerlab(data)) return readContainerlab(file, data, warn);
  if (isNodeLink(data)) return readNodeLink(file, data, warn);
  const tables =
    isRecord(data) && ('nodes' in data || typeof data.version === 'number')
      ? []
      : recordTables(file);
  if (tables.length > 0) return { format: 'table', tables };
  if (
    !isRecord(data) ||
    !('nodes' in data || 'links' in data || typeof data.version === 'number')
  ) {
    throw new InputError(
      `line ${file.lineOf([])}`,
      `this data is not a scenario or a network. ${KNOWN}`,
    );
  }
  return { format: 'scenario', scenario: checkData(file, parseScenario) };
}

function readXml(text: string, warn: Warn): Reading {
  if (/^\s*<(!doctype html|html)/i.test(text)) {
    throw new InputError(
      'line 1',
      `this is a web page, perhaps saved in place of a download. ${KNOWN}`,
    );
  }
  const root = parseXml(text);
  refuseForeignXml(root);
  if (root.name === 'graphml') return readGraphml(root, warn);
  if (child(root, 'networkStructure') ?? child(root, 'demands')) return readSndlibXml(root, warn);
  throw new InputError(
    `line ${root.line}`,
    `XML with the root ${quote(root.name)} is neither GraphML nor SNDlib.`,
  );
}
