import type { FloodingTimer } from '../link-state/flooding.ts';
import type { Level } from './messages.ts';

export type RouterTimer = 'origination' | 'spf' | 'fib' | 'refresh' | 'ageing';

/** Its key is a port of the circuit, and a level. */
export type CircuitTimer = 'hello' | 'hold' | 'csnp' | FloodingTimer;

export function timerKey(port: number, level: Level = 1): number {
  return 2 * port + level - 1;
}

export function readTimerKey(key: number): { port: number; level: Level } {
  return { port: key >> 1, level: key & 1 ? 2 : 1 };
}
