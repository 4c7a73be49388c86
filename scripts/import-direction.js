// The lint rule that keeps imports running along the arrows of docs/architecture.md.
import path from 'node:path';

/** Layers with no files, no wall clock and no unseeded chance. */
export const PURE_LAYERS = ['model', 'optimum', 'engine', 'strategies', 'analysis', 'drills'];

/** @type {Record<string, string[]>} */
const MAY_IMPORT = {
  model: [],
  optimum: ['model'],
  engine: ['model'],
  strategies: ['model', 'optimum', 'engine'],
  analysis: ['model', 'optimum', 'engine'],
  drills: ['model', 'optimum', 'engine', 'analysis'],
  formats: ['model'],
  db: ['model'],
  wire: ['model'],
  app: [...PURE_LAYERS, 'formats', 'db', 'wire'],
  hosts: ['model', 'wire', 'app'],
  renderer: ['model', 'wire'],
};

const root = path.resolve(import.meta.dirname, '..');

/**
 * @param {string} file
 * @returns {string}
 */
function layerOf(file) {
  const [top, second] = path.relative(root, file).split(path.sep);
  if (top === 'src-main') return second;
  return top === 'src-renderer' ? 'renderer' : top;
}

/**
 * @param {string} file The importing file.
 * @param {string} source What it imports.
 * @param {boolean} typesOnly
 * @returns {string | undefined} Why the import is refused.
 */
export function objection(file, source, typesOnly) {
  const from = layerOf(file);
  if (!Object.hasOwn(MAY_IMPORT, from)) return undefined;
  if (!source.startsWith('.')) {
    const sealed = from === 'renderer' || PURE_LAYERS.includes(from);
    const system = source.startsWith('node:') || ['electron', 'better-sqlite3'].includes(source);
    return sealed && system ? `${from} may not use ${source}.` : undefined;
  }
  const to = layerOf(path.resolve(path.dirname(file), source));
  if (to === from || !Object.hasOwn(MAY_IMPORT, to) || MAY_IMPORT[from].includes(to)) {
    return undefined;
  }
  // What crosses the API has the core's types, so both of its ends may name them.
  if (typesOnly && (from === 'renderer' || from === 'hosts') && to !== 'renderer') return undefined;
  return `${from} may not import ${to}.`;
}

/** @type {import('eslint').Rule.RuleModule} */
export const importDirection = {
  meta: { type: 'problem', schema: [] },
  create(context) {
    /** @param {import('eslint').Rule.Node & { source?: object | null, importKind?: string, exportKind?: string }} node */
    const check = (node) => {
      const source = node.source && 'value' in node.source ? node.source.value : undefined;
      if (typeof source !== 'string') return;
      const typesOnly = node.importKind === 'type' || node.exportKind === 'type';
      const message = objection(context.filename, source, typesOnly);
      if (message) context.report({ node, message });
    };
    return {
      ImportDeclaration: check,
      ImportExpression: check,
      ExportAllDeclaration: check,
      ExportNamedDeclaration: check,
    };
  },
};
