// Prints a self-contained HTML page to PDF, in a hidden window that can reach nothing else.
import { BrowserWindow, session } from 'electron';
import { restrict } from './page-origin.ts';

const REPORT_URL = 'backhoe://report/';
const POLICY = "default-src 'none'; style-src 'unsafe-inline'; img-src data:; font-src data:";

let printed = 0;

export async function printPdf(html: string): Promise<Uint8Array> {
  // A session of its own, in memory, serves the page: a data URL may hold only 2 MB.
  const own = session.fromPartition(`report-${++printed}`);
  restrict(own);
  const headers = { 'Content-Type': 'text/html; charset=utf-8', 'Content-Security-Policy': POLICY };
  own.protocol.handle('backhoe', () => new Response(html, { headers }));
  const window = new BrowserWindow({
    show: false,
    webPreferences: { session: own, sandbox: true },
  });
  try {
    await window.loadURL(REPORT_URL);
    return await window.webContents.printToPDF({
      pageSize: 'A4',
      preferCSSPageSize: true,
      printBackground: true,
    });
  } finally {
    window.destroy();
    own.protocol.unhandle('backhoe');
  }
}
