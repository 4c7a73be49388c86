// Import and export. A preview stores nothing: the page confirms it with `scenarios.create`,
// or as an edit if it is traffic alone.
import * as z from 'zod';
import { EXPORT_FORMATS, exportScenario } from '../../formats/export/export.ts';
import { rate } from '../../model/fields.ts';
import { MAX_FILES } from '../../wire/folders.ts';
import { byId, namedFile, request } from './request.ts';

const column = z.strictObject({
  header: z.string(),
  field: z.string(),
  unit: z.string().optional(),
});

const settings = z.strictObject({
  defaultCapacityBps: rate('positive').optional(),
  encoding: z.string().optional(),
  decimalMark: z.enum(['.', ',']).optional(),
  opposingRows: z.enum(['directions', 'parallel']).optional(),
  tables: z
    .array(
      z.strictObject({
        key: z.string().optional(),
        use: z.enum(['links', 'demands', 'routers', 'ignore']).optional(),
        columns: z.array(column).optional(),
      }),
    )
    .optional(),
});

const files = z.array(namedFile).min(1).max(MAX_FILES);

export const transferRequests = {
  'import.preview': request(
    z.strictObject({ files, settings: settings.optional() }),
    (input, context) => context.jobs.run('previewImport', input, context),
  ),
  'import.traffic': request(
    z.strictObject({
      files,
      routers: z.array(z.strictObject({ id: z.string(), label: z.string().optional() })),
      settings: settings.optional(),
      scenario: z.unknown().optional(),
      plainRateUnit: z.string().optional(),
      pastedIn: z.string().optional(),
    }),
    (input, context) => context.jobs.run('previewTraffic', input, context),
  ),
  'scenarios.export': request(
    byId.extend({ format: z.enum(EXPORT_FORMATS) }),
    ({ id, format }, { library }) => {
      const { name, text, warnings } = exportScenario(library.scenarios.get(id).scenario, format);
      return { name, bytes: new TextEncoder().encode(text), warnings };
    },
  ),
};
