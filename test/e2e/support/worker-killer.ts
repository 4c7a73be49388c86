// Loaded into the host: ends its threads, as running out of memory would, when a story asks.
import { watch } from 'node:fs';
import type { Worker } from 'node:worker_threads';

const workers: Worker[] = [];
process.on('worker', (worker) => workers.push(worker));
watch(process.env.BACKHOE_DATA_DIR!, (_, name) => {
  if (name === 'kill-workers') for (const worker of workers.splice(0)) void worker.terminate();
}).unref();
