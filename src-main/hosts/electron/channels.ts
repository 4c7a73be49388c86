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
} as const;
