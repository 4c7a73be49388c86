// Builds dist/, which holds all that runs: the core and its hosts, the page, and their data.
// A part whose sources have not changed is left as it is. `build.js core` builds that part alone.
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';

const root = path.resolve(import.meta.dirname, '..');
const dist = path.join(root, 'dist');

/**
 * @param {string[]} inputs The files that went into a bundle.
 * @returns {string} The licences of the packages among them, which must travel with the code.
 */
function licensesOf(inputs) {
  const folders = inputs.flatMap((file) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(file) ?? []);
  const sections = [...new Set(folders)].sort().map((folder) => {
    /** @param {string} name */
    const read = (name) => fs.readFileSync(path.resolve(root, folder, name), 'utf8');
    const { name, version, license } = JSON.parse(read('package.json'));
    const file = fs.readdirSync(path.resolve(root, folder)).find((each) => /^licen/i.test(each));
    return `## ${name} ${version} (${license})\n\n${file ? read(file) : ''}`;
  });
  return `# Licences of the bundled packages\n\n${sections.join('\n')}`;
}

async function buildCore() {
  const { build } = await import('esbuild');
  for (const name of fs.readdirSync(dist)) {
    if (!name.includes('renderer')) fs.rmSync(path.join(dist, name), { recursive: true });
  }
  /** @type {import('esbuild').BuildOptions} */
  const common = {
    absWorkingDir: root,
    outdir: dist,
    bundle: true,
    platform: 'node',
    target: 'node22',
    external: ['electron', 'better-sqlite3', 'bufferutil', 'utf-8-validate'],
    logLevel: 'warning',
  };
  const { metafile } = await build({
    ...common,
    metafile: true,
    entryPoints: {
      cli: 'src-main/hosts/cli/main.ts',
      electron: 'src-main/hosts/electron/main.ts',
      worker: 'src-main/app/jobs/worker.ts',
    },
    format: 'esm',
    splitting: true,
    // Some packages' `main` is a UMD file that a bundler cannot follow.
    mainFields: ['module', 'main'],
    // Bundled CommonJS packages call `require` for Node's own modules.
    banner: {
      js: "import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);",
    },
  });
  fs.writeFileSync(path.join(dist, 'licenses.md'), licensesOf(Object.keys(metafile.inputs)));
  // A sandboxed preload script cannot be a module, or load other files.
  await build({
    ...common,
    entryPoints: ['src-main/hosts/electron/preload.ts'],
    format: 'cjs',
    outExtension: { '.js': '.cjs' },
  });
  fs.cpSync(path.join(root, 'assets/icon.png'), path.join(dist, 'icon.png'));
  fs.cpSync(path.join(root, 'schema'), path.join(dist, 'schema'), { recursive: true });
  fs.cpSync(path.join(root, 'db/migrations'), path.join(dist, 'migrations'), { recursive: true });
  fs.cpSync(path.join(root, 'scenarios'), path.join(dist, 'scenarios'), { recursive: true });
}

async function buildRenderer() {
  const { build } = await import('vite');
  await build({ configFile: path.join(root, 'vite.config.ts') });
}

const PARTS = [
  {
    name: 'core',
    build: buildCore,
    sources: ['src-main', 'db', 'scenarios', 'schema', 'assets', 'package.json'],
  },
  {
    name: 'renderer',
    build: buildRenderer,
    sources: ['src-renderer', 'src-main', 'vite.config.ts', 'scripts'],
  },
];

/**
 * @param {string[]} sources Files and folders.
 * @returns {string} A hash of their names and contents.
 */
function fingerprint(sources) {
  const hash = createHash('sha256');
  /** @param {string} file */
  const add = (file) => {
    const kind = fs.statSync(file, { throwIfNoEntry: false });
    if (kind?.isFile()) hash.update(path.relative(root, file)).update(fs.readFileSync(file));
    else if (kind) for (const name of fs.readdirSync(file).sort()) add(path.join(file, name));
  };
  for (const source of sources) add(path.join(root, source));
  return hash.digest('hex');
}

// A test runner sets this to "test", which would give the page Svelte's development build.
process.env.NODE_ENV = 'production';
const wanted = process.argv.slice(2);
fs.mkdirSync(dist, { recursive: true });
for (const { name, build, sources } of PARTS) {
  if (wanted.length > 0 && !wanted.includes(name)) continue;
  const stamp = path.join(dist, `.${name}-sources`);
  const current = fingerprint([...sources, 'package-lock.json', 'scripts/build.js']);
  if (fs.existsSync(stamp) && fs.readFileSync(stamp, 'utf8') === current) continue;
  console.error(`Building the ${name}…`);
  fs.rmSync(stamp, { force: true });
  await build();
  fs.writeFileSync(stamp, current);
}
