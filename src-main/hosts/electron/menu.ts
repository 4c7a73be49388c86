// The native menu: the page's actions, among the entries that each system's users expect.
import type {
  ContextMenuParams,
  KeyboardEvent,
  MenuItemConstructorOptions as Item,
} from 'electron';
import { MENU_NAMES, type MenuEntry } from '../../wire/shell.ts';

const TEXT_EDITS = [
  ['undo', 'Mod+Z'],
  ['redo', 'Mod+Shift+Z'],
  ['cut', 'Mod+X'],
  ['copy', 'Mod+C'],
  ['paste', 'Mod+V'],
  ['selectAll', 'Mod+A'],
] as const;

/**
 * A page may use the clipboard only within a key press or a click of its own, which a native menu's
 * is not. So these stay the system's entries, and reach the page as cut, copy and paste events.
 */
const CLIPBOARD_KEYS: readonly (string | undefined)[] = ['Mod+X', 'Mod+C', 'Mod+V'];

type TextEdit = (typeof TEXT_EDITS)[number][0];

export interface MenuModel {
  mac: boolean;
  entries: readonly MenuEntry[];
  recentFiles: readonly string[];
  runAction(id: string): void;
  editText(edit: TextEdit): void;
  chooseFiles(): void;
  openFile(file: string): void;
  clearRecentFiles(): void;
  revealLog(): void;
}

const KEY_NAMES = new Map([
  ['Mod', 'CommandOrControl'],
  ['+', 'Plus'],
]);

function acceleratorOf(shortcut: string): string {
  const keys = shortcut.split(/\+(?!$)/);
  return keys.map((key) => KEY_NAMES.get(key) ?? key.replace(/^Arrow/, '')).join('+');
}

/** A single ampersand would mark the next letter as the access key. */
const literal = (label: string): string => label.replaceAll('&', '&&');

/**
 * The page handles its own shortcuts, so the menu only shows them. On a Mac a menu cannot show a
 * key without taking it: there, keys that can be typed are left off, and a shortcut that reaches
 * the menu is one that the page let pass, because the focus is in a text field.
 */
function itemOf(entry: MenuEntry, model: MenuModel): Item {
  const { id, shortcut, enabled = true, checked } = entry;
  const shown = shortcut && (!model.mac || shortcut.startsWith('Mod+'));
  const textEdit = TEXT_EDITS.find(([, keys]) => keys === shortcut)?.[0];
  return {
    label: literal(entry.label),
    type: checked === undefined ? 'normal' : 'checkbox',
    checked,
    enabled: enabled || (model.mac && textEdit !== undefined),
    accelerator: shown ? acceleratorOf(shortcut) : undefined,
    registerAccelerator: false,
    click(_item, _window, { triggeredByAccelerator, metaKey }: KeyboardEvent) {
      if (enabled && !(model.mac && triggeredByAccelerator && metaKey)) model.runAction(id);
      else if (textEdit) model.editText(textEdit);
    },
  };
}

function withLines(groups: Item[][]): Item[] {
  const filled = groups.filter((group) => group.length > 0);
  return filled.flatMap((group, index) => (index ? [{ type: 'separator' }, ...group] : group));
}

function recentMenu(model: MenuModel): Item {
  const files = model.recentFiles.map((file): Item => ({
    label: literal(file),
    click: () => model.openFile(file),
  }));
  const clear: Item = { label: 'Clear the list', click: () => model.clearRecentFiles() };
  return { label: 'Open recent', enabled: files.length > 0, submenu: withLines([files, [clear]]) };
}

const roles = (...names: Item['role'][]): Item[] => names.map((role) => ({ role }));

export function menuTemplate(model: MenuModel): Item[] {
  const { mac } = model;
  const entries = model.entries.filter(({ shortcut }) => !CLIPBOARD_KEYS.includes(shortcut));
  const free = (keys: string): boolean => !entries.some(({ shortcut }) => shortcut === keys);
  const open: Item = {
    label: 'Open…',
    accelerator: free('Mod+O') ? acceleratorOf('Mod+O') : undefined,
    click: () => model.chooseFiles(),
  };
  const standard: Record<MenuEntry['menu'], Item[][]> = {
    File: [[open, recentMenu(model)], roles(mac ? 'close' : 'quit')],
    Edit: [roles(...TEXT_EDITS.filter(([, keys]) => free(keys)).map(([role]) => role))],
    View: [roles('resetZoom', 'zoomIn', 'zoomOut'), roles('togglefullscreen')],
    Run: [],
    Help: [
      [{ label: 'Show the log file', click: () => model.revealLog() }],
      mac ? [] : roles('about'),
    ],
  };
  const menus = MENU_NAMES.map((name): Item => {
    const own = entries.filter(({ menu }) => menu === name);
    const groups = [...Map.groupBy(own, ({ group }) => group).values()];
    const items = groups.map((group) => group.map((entry) => itemOf(entry, model)));
    const submenu = withLines([...items, ...standard[name]]);
    const label = mac ? name : `&${name}`;
    return { label, role: name === 'Help' ? 'help' : undefined, submenu };
  }).filter(({ submenu }) => Array.isArray(submenu) && submenu.length > 0);
  return mac ? [...roles('appMenu'), ...menus.toSpliced(-1, 0, ...roles('windowMenu'))] : menus;
}

/** The menu of a text field or of selected text. Electron has none of its own. */
export function contextMenuTemplate({
  isEditable,
  selectionText,
  editFlags: can,
}: ContextMenuParams): Item[] {
  const copy: Item = { role: 'copy', enabled: can.canCopy };
  if (!isEditable) return selectionText === '' ? [] : [copy];
  return withLines([
    [
      { role: 'undo', enabled: can.canUndo },
      { role: 'redo', enabled: can.canRedo },
    ],
    [{ role: 'cut', enabled: can.canCut }, copy, { role: 'paste', enabled: can.canPaste }],
    [{ role: 'selectAll', enabled: can.canSelectAll }],
  ]);
}
