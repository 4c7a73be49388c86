// Exports, for the hosts, which may not reach into formats/.
export { EXPORT_FORMATS, exportScenario } from '../formats/export/export.ts';
