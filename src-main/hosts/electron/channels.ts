/** The IPC channels between the preload script and the main process. */
export const CHANNELS = {
  api: 'backhoe:api',
  pickFiles: 'backhoe:pick-files',
  saveFile: 'backhoe:save-file',
  savePdf: 'backhoe:save-pdf',
  setMenu: 'backhoe:set-menu',
  menuAction: 'backhoe:menu-action',
  /** From the page: it is ready for files. To the page: the files. */
  filesOpened: 'backhoe:files-opened',
  /** To the page: save everything. From the page: whether it did, or with no value that it listens. */
  closing: 'backhoe:closing',
} as const;
