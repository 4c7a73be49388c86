// What a schema says of each field of a configuration, as plain data for a form or a console.
import * as z from 'zod';
import { interfaceName } from './fields.ts';

export type Shape = { required: boolean; description?: string; schema: z.ZodType } & (
  | { kind: 'flag' | 'number' | 'time' | 'rate' | 'text' | 'interface' }
  | { kind: 'choice'; options: readonly (string | number)[] }
  | { kind: 'list'; item: Shape }
  | { kind: 'table'; key: z.ZodType; item: Shape }
  | { kind: 'group'; fields: Readonly<Record<string, Shape>> }
);

export function shapeOf(given: z.ZodType): Shape {
  const required = !(given instanceof z.ZodOptional);
  const schema = given instanceof z.ZodOptional ? (given.unwrap() as z.ZodType) : given;
  const common = { required, schema, description: given.description ?? schema.description };
  if (schema instanceof z.ZodObject) {
    const fields = Object.entries<z.ZodType>(schema.shape).map(([name, each]) => [
      name,
      shapeOf(each),
    ]);
    return { ...common, kind: 'group', fields: Object.fromEntries(fields) };
  }
  if (schema instanceof z.ZodArray)
    return { ...common, kind: 'list', item: shapeOf(schema.element as z.ZodType) };
  if (schema instanceof z.ZodPipe && schema.out instanceof z.ZodRecord) {
    const { keyType, valueType } = schema.out;
    return {
      ...common,
      kind: 'table',
      key: keyType as z.ZodType,
      item: shapeOf(valueType as z.ZodType),
    };
  }
  // A quantity is told by the unit that it takes.
  if (schema instanceof z.ZodPipe)
    return { ...common, kind: schema.safeParse('1 Gbps').success ? 'rate' : 'time' };
  if (schema instanceof z.ZodEnum) return { ...common, kind: 'choice', options: schema.options };
  if (schema instanceof z.ZodLiteral && !schema.values.has(true))
    return { ...common, kind: 'choice', options: [...schema.values] as (string | number)[] };
  if (schema instanceof z.ZodBoolean || schema instanceof z.ZodLiteral)
    return { ...common, kind: 'flag' };
  if (schema instanceof z.ZodNumber) return { ...common, kind: 'number' };
  return { ...common, kind: schema === interfaceName ? 'interface' : 'text' };
}
