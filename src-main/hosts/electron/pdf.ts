// Prints a self-contained HTML page to PDF, in a hidden window that can reach nothing else.
import { randomUUID } from 'node:crypto';
import { BrowserWindow, session, type Session } from 'electron';
import { restrict, SCHEME } from './page-origin.ts';

const HEADERS = {
  'Content-Type': 'text/html; charset=utf-8',
  'Content-Security-Policy':
    "default-src 'none'; style-src 'unsafe-inline'; img-src data:; font-src data:",
};

/** The pages being printed, by URL. They are served, because a data URL may hold only 2 MB. */
const pages = new Map<string, string>();
let printing: Session | undefined;

function makeSession(): Session {
  const made = session.fromPartition('printing');
  restrict(made);
  made.protocol.handle(SCHEME, ({ url }) => new Response(pages.get(url), { headers: HEADERS }));
  return made;
}

export async function printPdf(html: string): Promise<Uint8Array> {
  const webPreferences = { session: (printing ??= makeSession()), sandbox: true };
  const window = new BrowserWindow({ show: false, webPreferences });
  const url = `${SCHEME}://report/${randomUUID()}`;
  pages.set(url, html);
  try {
    await window.loadURL(url);
    return await window.webContents.printToPDF({
      pageSize: 'A4',
      preferCSSPageSize: true,
      printBackground: true,
    });
  } finally {
    window.destroy();
    pages.delete(url);
  }
}
