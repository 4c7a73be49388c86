// The built page, as both the desktop and the browser host serve it.
import { readdirSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import path from 'node:path';

const MEDIA_TYPES = new Map([
  ['.html', 'text/html; charset=utf-8'],
  ['.js', 'text/javascript; charset=utf-8'],
  ['.css', 'text/css; charset=utf-8'],
  ['.json', 'application/json'],
  ['.svg', 'image/svg+xml'],
  ['.png', 'image/png'],
  ['.woff2', 'font/woff2'],
]);

/** Inline styles are allowed because Cytoscape and Svelte set them. Inline scripts are not. */
const CONTENT_POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' data: blob:",
  "font-src 'self' data:",
  "connect-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
].join('; ');

export interface Asset {
  body: Uint8Array<ArrayBuffer>;
  headers: Record<string, string>;
}

function filesUnder(folder: string, prefix = ''): [name: string, file: string][] {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const file = path.join(folder, entry.name);
    const name = prefix + encodeURIComponent(entry.name);
    return entry.isDirectory() ? filesUnder(file, `${name}/`) : [[name, file]];
  });
}

/** A request only ever picks from the files listed at the start, so no path leads elsewhere. */
export class PageAssets {
  private readonly files: Map<string, string>;

  constructor(folder: string) {
    this.files = new Map(filesUnder(folder));
  }

  /** `name` is a URL's path below the page, such as `assets/index.js`. Empty means the page. */
  async read(name: string): Promise<Asset | undefined> {
    const file = this.files.get(name || 'index.html');
    const body = file && (await readFile(file).catch(() => undefined));
    if (!body) return undefined;
    const headers = {
      'Content-Type': MEDIA_TYPES.get(path.extname(file)) ?? 'application/octet-stream',
      'Content-Security-Policy': CONTENT_POLICY,
      'Cross-Origin-Opener-Policy': 'same-origin',
      'Cross-Origin-Resource-Policy': 'same-origin',
      'Referrer-Policy': 'no-referrer',
      'X-Content-Type-Options': 'nosniff',
      'Cache-Control': 'no-store',
    };
    return { body, headers };
  }
}
