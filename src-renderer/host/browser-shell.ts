// In a browser, files are uploads and downloads, and there is no native menu.
import type { NamedFile } from '../../src-main/wire/messages.ts';
import type { Shell } from '../../src-main/wire/shell.ts';

/** Long enough for any browser to have begun the download. */
const DOWNLOAD_URL_LIFE_MS = 60_000;

/** Reads the files of a file input, or of a drop on the page. */
export function readFiles(files: Iterable<File>): Promise<NamedFile[]> {
  const read = async (file: File): Promise<NamedFile> => ({
    name: file.name,
    bytes: new Uint8Array(await file.arrayBuffer()),
  });
  return Promise.all([...files].map(read));
}

export const browserShell: Shell = {
  pickFiles({ extensions = [], multiple = false }) {
    const input = Object.assign(document.createElement('input'), {
      type: 'file',
      multiple,
      accept: extensions.map((extension) => `.${extension}`).join(','),
    });
    return new Promise((resolve) => {
      input.onchange = () => resolve(readFiles(input.files ?? []));
      input.oncancel = () => resolve([]);
      input.click();
    });
  },

  async saveFile({ name, bytes }) {
    const href = URL.createObjectURL(new Blob([bytes.slice()]));
    Object.assign(document.createElement('a'), { href, download: name }).click();
    setTimeout(() => URL.revokeObjectURL(href), DOWNLOAD_URL_LIFE_MS);
    return true;
  },

  savePdf(name, html) {
    const frame = Object.assign(document.createElement('iframe'), { title: name, srcdoc: html });
    frame.sandbox.add('allow-same-origin', 'allow-modals');
    frame.style.cssText = 'position: fixed; visibility: hidden';
    return new Promise((resolve) => {
      frame.onload = () => {
        frame.contentWindow?.addEventListener('afterprint', () => setTimeout(() => frame.remove()));
        frame.contentWindow?.print();
        resolve(true);
      };
      document.body.append(frame);
    });
  },

  setMenu() {},
  onMenuAction() {},
  onFilesOpened() {},
  onClosing() {},
};
