import type { FloodingTimer } from '../link-state/flooding.ts';

/** A router's timers. The key of `hello` is its interval, and that of `fib` the table's number. */
export type RouterTimer = 'hello' | 'refresh' | 'origination' | 'spf' | 'fib' | 'hold-down';

/** Those of one adjacency, whose port is the key. */
export type AdjacencyTimer = 'inactivity' | 'reuse' | 'exchange' | FloodingTimer;
