// The desktop's own settings. They are conveniences, so losing one is logged and no more.
import type * as z from 'zod';
import type { Context } from '../../app/context.ts';

export function recall<T>(context: Context, key: string, schema: z.ZodType<T>): T | undefined {
  return schema.safeParse(context.library.settings.get(key)).data;
}

export function remember(context: Context, key: string, value: unknown): void {
  try {
    context.library.settings.set(key, value);
  } catch (error) {
    context.log(`${key} was not stored: ${error}`);
  }
}
