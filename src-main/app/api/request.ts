// The shape of one request of the API.
import * as z from 'zod';
import type { RequestContext } from '../context.ts';

export interface Request<Schema extends z.ZodType = z.ZodType, Result = unknown> {
  schema: Schema;
  handle(payload: z.output<Schema>, context: RequestContext): Result;
}

/** A request: the schema that its payload must pass, and what answers it. */
export function request<Schema extends z.ZodType, Result>(
  schema: Schema,
  handle: (payload: z.output<Schema>, context: RequestContext) => Result,
): Request<Schema, Result> {
  return { schema, handle };
}

export const noPayload = z.undefined();

export const byId = z.strictObject({ id: z.string() });

/** What the user calls a scenario, a run or the like. */
export const displayName = z.string().trim().min(1).max(200);

export const namedFile = z.strictObject({
  name: z.string().min(1).max(1000),
  bytes: z.custom<Uint8Array>((value) => value instanceof Uint8Array, 'must be bytes'),
});

/** A field that the handler checks itself, with `parseScenario` for example. */
export function checkedLater<T>(): z.ZodType<unknown, T> {
  return z.custom<T>();
}
