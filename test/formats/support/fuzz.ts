// Damages sample files at random. A reader may accept or refuse the result, and nothing else.
import { readdirSync } from 'node:fs';
import { strFromU8, unzipSync, zipSync } from 'fflate';
import { exportScenario } from '../../../src-main/formats/export/export.ts';
import { InputError } from '../../../src-main/model/errors.ts';
import { Random } from '../../../src-main/model/random.ts';
import { file, fixture, fixturePath, read } from './read.ts';
import { CONTAINERLAB, REPETITA_DEMANDS, REPETITA_GRAPH } from './samples.ts';

const LINKS = fixture('inputs/links.csv');
const inFolder = (folder: string) =>
  readdirSync(fixturePath(folder))
    .filter((name) => name !== 'expected.json')
    .map((name) => [name, fixture(`${folder}/${name}`)]);
const restored = read(fixture('cases/restore.json')).scenario;

export const SAMPLES: Record<string, Buffer> = Object.fromEntries([
  ...inFolder('inputs'),
  ...inFolder('written-by'),
  ...Object.entries({ CONTAINERLAB, REPETITA_GRAPH, REPETITA_DEMANDS }).map(([name, text]) => [
    name,
    Buffer.from(text),
  ]),
  ...['json', 'yaml', 'graphml', 'csv', 'traffic-csv'].map((format) => [
    `exported ${format}`,
    Buffer.from(exportScenario(restored, format).text),
  ]),
]);

/** The long run takes the files of other tools too. */
export const ALL_SAMPLES: Record<string, Buffer> = {
  ...SAMPLES,
  ...Object.fromEntries(inFolder('field')),
};

const HAZARDS = [
  ...'[](){}<>"\',;:#&*-=\\\t\n \0\xff',
  ...'0 -1 1.5 1e999 1e-999 99999999999999999999 NaN null true [] {} "" __proto__ constructor length Total &#x110000; *a'.split(
    ' ',
  ),
];

function damageText(text: string, random: Random) {
  const separator = random.pick([/(?<=\n)/, /(?=[^\w.])|(?<=[^\w.])/, /(?<=[,;>])/]);
  const parts = text.split(separator);
  const at = random.below(parts.length);
  const replacement = random.pick([
    [],
    [random.pick(HAZARDS)],
    [random.pick(parts)],
    [parts[at], parts[at]],
    [parts[at], random.pick(HAZARDS)],
  ]);
  parts.splice(at, random.next() < 0.05 ? Infinity : 1, ...replacement);
  return parts.join('');
}

/** Most damage to a workbook goes inside it, where the zip's own checks do not catch it. */
function damage(bytes: Buffer, random: Random): Buffer {
  const change = (part: Uint8Array) =>
    Buffer.from(damageText(strFromU8(part, true), random), 'latin1');
  if (bytes[0] !== 0x50 || bytes[1] !== 0x4b || random.next() < 0.1) return change(bytes);
  const entries = unzipSync(bytes);
  const path = random.pick(
    Object.keys(entries).filter((each) => /sheet|book|Strings|styles/.test(each)),
  );
  return Buffer.from(zipSync({ ...entries, [path]: change(entries[path]) }, { level: 0 }));
}

/** Throws, naming the seed, if the damaged sample does anything but import or be refused. */
export function fuzz(name: string, seed: number): 'accepted' | 'refused' {
  const random = new Random(seed, name);
  let bytes = ALL_SAMPLES[name];
  const rounds = name.endsWith('.xlsx') ? 1 : 1 + random.below(3);
  for (let round = 0; round < rounds; round++) bytes = damage(bytes, random);
  const isTraffic = /matrix|traffic|DEMANDS/.test(name);
  const network =
    { 'matrix.csv': LINKS, REPETITA_DEMANDS: REPETITA_GRAPH }[name] ??
    (name.startsWith('traffic-') ? ALL_SAMPLES['ring.csv'] : SAMPLES['exported csv']);
  try {
    if (isTraffic) read(network, { demands: file(bytes, 'traffic') });
    else read(bytes);
    return 'accepted';
  } catch (cause) {
    const clear = cause instanceof InputError && !/\n|\[object /.test(cause.message);
    if (clear && /^(file|traffic): /.test(cause.message)) return 'refused';
    throw new Error(`${name} with seed ${seed}: ${cause}`, { cause });
  }
}
