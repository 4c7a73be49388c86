/**
 * A router has one timer at a time, and only for sweeps: rounds and recovery never wait. `watch`
 * looks at the links, `turn` ends a destination's turn, and the others call a sweep of that scope.
 */
export type SweepTimer = 'watch' | 'turn' | 'all' | 'unsettled';
