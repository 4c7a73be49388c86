// Shortcuts are written "Mod+Shift+Z": Mod is Command on a Mac and Control elsewhere.

type KeyPress = Pick<KeyboardEvent, 'key' | 'ctrlKey' | 'metaKey' | 'altKey' | 'shiftKey'>;

const KEY_LABELS: Record<string, string> = {
  ArrowLeft: '←',
  ArrowRight: '→',
  ArrowUp: '↑',
  ArrowDown: '↓',
  Escape: 'Esc',
  Delete: 'Del',
};

function split(shortcut: string): string[] {
  return shortcut.split(/\+(?!$)/);
}

export function matchesShortcut(shortcut: string, press: KeyPress): boolean {
  const parts = split(shortcut);
  const key = parts[parts.length - 1];
  const pressed = press.key === ' ' ? 'Space' : press.key;
  // Whether a symbol needs Shift depends on the keyboard's layout.
  const symbol = /^[^a-z]$/i.test(key);
  return (
    pressed.toLowerCase() === key.toLowerCase() &&
    parts.includes('Mod') === (press.ctrlKey || press.metaKey) &&
    parts.includes('Alt') === press.altKey &&
    (symbol || parts.includes('Shift') === press.shiftKey)
  );
}

export function shortcutLabel(shortcut: string): string {
  const mac = /Mac/.test(navigator.userAgent);
  const labels = { ...KEY_LABELS, Mod: mac ? '⌘' : 'Ctrl' } as Record<string, string>;
  return split(shortcut)
    .map((part) => labels[part] ?? part)
    .join(mac ? ' ' : '+');
}
