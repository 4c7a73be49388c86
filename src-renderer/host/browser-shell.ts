// In a browser, files are uploads and downloads, and there is no native menu.
import type { Shell } from '../../src-main/wire/shell.ts';
import { readPicked } from './read-files.ts';

/** Long enough for any browser to have begun the download. */
const DOWNLOAD_URL_LIFE_MS = 60_000;

export const browserShell: Shell = {
  pickFiles({ extensions = [], multiple = false, folder = false }) {
    const input = Object.assign(document.createElement('input'), {
      type: 'file',
      multiple,
      webkitdirectory: folder,
      accept: extensions.map((extension) => `.${extension}`).join(','),
    });
    return new Promise((resolve) => {
      input.onchange = () => resolve(readPicked(input.files ?? []));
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
