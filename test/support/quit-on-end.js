// `node --import` this, and the end of standard input stands for SIGTERM, which Windows cannot send.
import { isMainThread } from 'node:worker_threads';

if (isMainThread) {
  process.stdin.on('end', () => process.emit('SIGTERM')).resume();
  process.stdin.unref();
}
