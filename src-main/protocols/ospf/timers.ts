import type { FloodingTimer } from '../link-state/flooding.ts';

/**
 * A router's timers. The key of `hello` is its interval, that of `fib` the table's number, and that of
 * `wait` the interface's first port.
 */
export type RouterTimer =
  | 'hello'
  | 'wait'
  | 'refresh'
  | 'max-age'
  | 'origination'
  | 'redistribution'
  | 'spf'
  | 'fib'
  | 'hold-down';

/** Those of one adjacency, whose port is the key. */
export type AdjacencyTimer = 'inactivity' | 'reuse' | 'exchange' | FloodingTimer;
