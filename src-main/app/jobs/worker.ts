// Where every worker thread starts.
import { actors, tasks } from './registry.ts';
import { serveThread } from './serve-thread.ts';

serveThread({ tasks, actors });
