/**
 * Runs and attempts record this. Raise it whenever the same inputs come to give another recording,
 * result or score, be it through the engine, a protocol or the scoring of drills.
 */
export const ENGINE_VERSION: number = 2;
