// Writes the published JSON Schema from the one that Backhoe checks scenarios with.
import { writeFileSync } from 'node:fs';
import { scenarioJsonSchema } from '../src-main/model/scenario.ts';

writeFileSync(
  new URL('../schema/scenario.schema.json', import.meta.url),
  JSON.stringify(scenarioJsonSchema()),
);
