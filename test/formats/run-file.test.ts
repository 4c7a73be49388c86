import { expect, test } from 'vitest';
import { resolveInputs } from '../../src-main/analysis/run-inputs.ts';
import { readRunFile, writeRunFile } from '../../src-main/formats/backhoe/run-file.ts';
import { recordTask, verifyTask } from '../../src-main/app/jobs/run-tasks.ts';
import { InputError } from '../../src-main/model/errors.ts';
import { sketch } from '../support/cases.ts';
import { explainMismatch } from '../../src-main/analysis/mismatch.ts';

const inputs = resolveInputs(sketch(['A-B', 'B-C', 'A-C'], [['A', 'C', 4e8]], { duration: 40 }), {
  actions: [{ at: 20, type: 'link-down', link: 'A-C' }],
});
const recording = recordTask(inputs, () => {});
const run = { ...inputs, name: 'Zürich', notes: '', bookmarks: [], recording };

const read = (bytes: Uint8Array) => readRunFile({ name: 'cut.backhoe-run', bytes });

/** The run's file with its JSON, or the recording inside it, changed. */
function tampered(change: (file: any, recording: any) => unknown) {
  const [file, copy] = [JSON.parse(writeRunFile(run)), structuredClone(recording)];
  const packed = file.recording;
  change(file, copy);
  if (file.recording === packed)
    file.recording = JSON.parse(writeRunFile({ ...run, recording: copy })).recording;
  return read(Buffer.from(JSON.stringify(file)));
}

const verify = ({ recording, ...inputs }: ReturnType<typeof read>) =>
  verifyTask({ inputs, recording }, () => {});

test('a run file reads back the same, also once an editor has saved it again', () => {
  const text = writeRunFile(run);
  const indented = JSON.stringify(JSON.parse(text), null, 2).replaceAll('\n', '\r\n');
  for (const bytes of [Buffer.from(text), Buffer.from(`\ufeff${indented}`, 'utf16le')]) {
    expect(read(bytes)).toEqual(run);
  }
  expect(verify(read(Buffer.from(text)))).toEqual({ verified: true });
});

test.for<[string, (file: any, recording: any) => unknown, number?]>([
  ['a total', (file) => (file.result.totals.lostBits.deadLink = 0)],
  ['the digest', (file) => (file.result.digest = '0'.repeat(64))],
  ['an incident', (file) => file.result.incidents.pop()],
  ['the final loads', (file) => delete file.result.final.links['A-B']],
  ["the optimum's cost", (_, { optima }) => (optima[0].cost *= 2)],
  ['the number of frames', (_, { frames }) => frames.pop()],
  ['a frame', (_, { frames }) => (frames[7].cost *= 0.5), 7],
  ['an action', (file) => (file.actions[0].at = 25), 20],
  ['a capacity', (file) => (file.scenario.links[2].capacity = 2e9), 0],
])('verifying notices a change to %s', ([, change, differsAt]) => {
  expect(verify(tampered(change))).toEqual({
    verified: false,
    differsAt,
    mismatch: explainMismatch(undefined),
  });
});

test.for<[RegExp, (file: any, recording: any) => unknown]>([
  [/this is not a run file/, (file) => delete file.format],
  [/version.*newer/, (file) => (file.version = 2)],
  [/scenario: links\[0\]\.capacity/, (file) => (file.scenario.links[0].capacity = 0)],
  [/actions\[0\].*"X-Y"/, (file) => (file.actions[0].link = 'X-Y')],
  [/spfDelay: must be a number/, (file) => (file.settings.parameters.spfDelay = null)],
  [/result\.totals/, (file) => delete file.result.totals],
  [/recording: it is damaged/, (file) => (file.recording = file.recording.slice(0, 400))],
  [/recording: .*another scenario/, (file) => file.scenario.links.shift()],
  [/recording: it is damaged/, (_, { frames }) => frames.reverse()],
  [/recording: it is damaged/, (_, { optima }) => optima.splice(0)],
  [/seconds: must not be after the end/, (file) => (file.seconds = 1e9)],
])('a run file is refused: %s', ([message, change]) => {
  expect(() => tampered(change)).toThrow(InputError);
  expect(() => tampered(change)).toThrow(new RegExp(`^cut.backhoe-run: .*${message.source}`));
});
