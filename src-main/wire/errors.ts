// Errors as they cross from a worker to the app, and from the app to the page.
import { InputError } from '../model/errors.ts';
import { FieldError } from '../model/schema-check.ts';

/** The work was stopped on request. Nothing went wrong, so there is nothing to report. */
export class CancelledError extends Error {
  override readonly name = 'CancelledError';

  constructor() {
    super('Cancelled.');
  }
}

export interface PackedError {
  name: string;
  message: string;
  stack?: string;
  input?: { place: string; reason: string; path?: (string | number)[] };
}

export function packError(error: unknown): PackedError {
  if (!(error instanceof Error)) return { name: 'Error', message: String(error) };
  const { name, message, stack } = error;
  if (!(error instanceof InputError)) return { name, message, stack };
  const path =
    error instanceof FieldError
      ? error.path.map((key) => (typeof key === 'number' ? key : String(key)))
      : undefined;
  return { name, message, input: { place: error.place, reason: error.reason, path } };
}

export function unpackError({ name, message, stack, input }: PackedError): Error {
  if (input?.path) {
    const { place, path, reason } = input;
    return Object.assign(new FieldError(undefined, path, reason), { place, message });
  }
  if (input) return new InputError(input.place, input.reason);
  if (name === 'CancelledError') return new CancelledError();
  return Object.assign(new Error(message), { name }, stack && { stack });
}
