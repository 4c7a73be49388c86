import { expect, test, vi } from 'vitest';
import { menuTemplate } from '../../../src-main/hosts/electron/menu.ts';

function menus(mac: boolean) {
  const model: any = {
    mac,
    recentFiles: [],
    runAction: vi.fn(),
    editText: vi.fn(),
    entries: [
      { id: 'undo', label: 'Undo', menu: 'Edit', shortcut: 'Mod+Z' },
      { id: 'copy', label: 'Copy', menu: 'Edit', shortcut: 'Mod+C' },
      { id: 'all', label: 'Select all', menu: 'Edit', shortcut: 'Mod+A', enabled: false },
      { id: 'play', label: 'Play', menu: 'Run', group: 'Clock', shortcut: 'Space' },
      { id: 'cut', label: 'Cut R&D', menu: 'Run', group: 'Faults', checked: true },
      { id: 'back', label: 'Back', menu: 'Run', group: 'Clock', shortcut: 'Shift+ArrowLeft' },
      { id: 'faster', label: 'Faster', menu: 'Run', group: 'Clock', shortcut: 'Mod++' },
    ],
  };
  const template: any[] = menuTemplate(model);
  const items = (name: string): any[] =>
    template.find(({ label }) => label?.endsWith(name)).submenu;
  return { model, template, items };
}

test("groups the page's actions, and shows their keys in Electron's spelling", () => {
  expect(menus(false).items('Run')).toMatchObject([
    { label: 'Play', accelerator: 'Space', registerAccelerator: false },
    { label: 'Back', accelerator: 'Shift+Left' },
    { label: 'Faster', accelerator: 'CommandOrControl+Plus' },
    { type: 'separator' },
    { label: 'Cut R&&D', type: 'checkbox', checked: true },
  ]);
});

test('adds the standard edits that the page does not offer itself, and always the clipboard’s', () => {
  const roles = menus(false)
    .items('Edit')
    .flatMap(({ role }) => role ?? []);
  expect(roles).toEqual(['redo', 'cut', 'copy', 'paste']);
  expect(
    menus(false)
      .items('Edit')
      .flatMap(({ label }) => label ?? []),
  ).toEqual(['Undo', 'Select all']);
});

test('on a Mac it has the usual menus, and takes no key that can be typed', () => {
  const { template, items } = menus(true);
  expect(template.map(({ label, role }) => label ?? role).join()).toBe(
    'appMenu,File,Edit,View,Run,windowMenu,Help',
  );
  expect(items('Run')[0].accelerator).toBeUndefined();
});

test('on a Mac an editing key that the page let pass goes to the text field', () => {
  const { model, items } = menus(true);
  const [undo, selectAll] = items('Edit');
  expect(selectAll.enabled).toBe(true);
  for (const item of [undo, selectAll])
    item.click({}, {}, { triggeredByAccelerator: true, metaKey: true });
  expect(model.editText.mock.calls).toEqual([['undo'], ['selectAll']]);
  expect(model.runAction).not.toHaveBeenCalled();
  undo.click({}, {}, {});
  expect(model.runAction).toHaveBeenCalledWith('undo');
});
