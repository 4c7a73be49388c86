/** A save was refused, because what it would replace has changed since the caller read it. */
export class ConflictError extends Error {
  override readonly name = 'ConflictError';
}

/** Goes by the name, which is what survives the way from the app to a page. */
export function isConflict(error: unknown): boolean {
  return error instanceof Error && error.name === 'ConflictError';
}
