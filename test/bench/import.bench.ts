import { readFileSync } from 'node:fs';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { OVERSIZED } from '../formats/support/oversized.ts';
import { read, refusal } from '../formats/support/read.ts';
import { corpusFile } from '../support/corpus.ts';
import { loadRepetita } from '../support/repetita.ts';
import { measure, report } from './measure.ts';

// What making one large file leaves behind should not be charged to the next.
setFlagsFromString('--expose-gc');
const collectGarbage = runInNewContext('gc');

const kdl = await measure(() => read(readFileSync(corpusFile('zoo', 'Kdl.graphml'))));
report('Import Kdl from GraphML', `${kdl.cpuSeconds.toFixed(2)} s`);
const rf1239 = await measure(() => loadRepetita('rf1239'));
report('Import rf1239 with its demands', `${rf1239.cpuSeconds.toFixed(2)} s`);

for (const [message, files] of OVERSIZED) {
  let slowest = { format: '', cpuSeconds: -1 };
  for (const [format, make] of Object.entries(files)) {
    const bytes = Buffer.from(make());
    collectGarbage();
    const { cpuSeconds } = await measure(() => refusal(bytes));
    if (cpuSeconds > slowest.cpuSeconds) slowest = { format, cpuSeconds };
  }
  report(`Refuse: ${message}`, `${slowest.cpuSeconds.toFixed(2)} s (${slowest.format})`, {
    text: '1 s',
    met: slowest.cpuSeconds <= 1,
  });
}
