// Everything that runs on a worker thread. A worker loads only the entries that it is asked for.

/** Work with an end, for the pool: `(input, report: ReportProgress) => output`. */
export const tasks = {
  simulate: async () => (await import('./run-tasks.ts')).simulateTask,
  record: async () => (await import('./run-tasks.ts')).recordTask,
  verify: async () => (await import('./run-tasks.ts')).verifyTask,
  trial: async () => (await import('./run-tasks.ts')).trialTask,
  debrief: async () => (await import('./drill-tasks.ts')).debriefTask,
  validateDrill: async () => (await import('./drill-tasks.ts')).validateTask,
  generateDrill: async () => (await import('./drill-tasks.ts')).generateTask,
  recordAttempt: async () => (await import('./drill-tasks.ts')).recordAttemptTask,
  loads: async () => (await import('./what-if-tasks.ts')).loadsTask,
  sweep: async () => (await import('./what-if-tasks.ts')).sweepTask,
  diagnose: async () => (await import('./what-if-tasks.ts')).diagnoseTask,
  tune: async () => (await import('./what-if-tasks.ts')).tuneTask,
  thesisRun: async () => (await import('../../thesis/run.ts')).measureCosts,
  backUp: async () => (await import('./backup-task.ts')).backUpTask,
  previewImport: async () => (await import('./import-task.ts')).importTask,
  previewTraffic: async () => (await import('../../formats/import-traffic.ts')).previewTraffic,
};

/**
 * Objects that live on a thread of their own: `(input, emit: (event: E) => void) => object`.
 * The object's methods are called from the main thread.
 */
export const actors = {
  runHost: async () => (await import('../runs/run-host.ts')).runHostActor,
  liveAttempt: async () => (await import('../drills/live-attempt.ts')).liveAttemptActor,
};
