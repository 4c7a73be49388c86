// Shortcuts are written "Mod+Shift+Z": Mod is Command on a Mac and Control elsewhere.

type KeyPress = Pick<KeyboardEvent, 'key' | 'code' | 'ctrlKey' | 'metaKey' | 'altKey' | 'shiftKey'>;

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

/**
 * With Alt held, a Mac types other characters (Alt+1 is "¡"), and on a French keyboard the digits
 * need Shift. There, the key's position says which one was meant.
 */
function keyOf({ key, code, altKey }: KeyPress): string {
  const position = altKey ? /^(?:Digit|Key)(.)$/.exec(code)?.[1] : undefined;
  if (position !== undefined && !/^[a-z\d]$/i.test(key)) return position;
  return key === ' ' ? 'Space' : key;
}

export function matchesShortcut(shortcut: string, press: KeyPress): boolean {
  const parts = split(shortcut);
  const key = parts[parts.length - 1];
  // Whether a symbol needs Shift depends on the keyboard's layout.
  const symbol = /^[^a-z]$/i.test(key);
  return (
    keyOf(press).toLowerCase() === key.toLowerCase() &&
    parts.includes('Mod') === (press.ctrlKey || press.metaKey) &&
    parts.includes('Alt') === press.altKey &&
    (symbol || parts.includes('Shift') === press.shiftKey)
  );
}

export function shortcutLabel(shortcut: string): string {
  const mac = /Mac/.test(navigator.userAgent);
  const labels = { ...KEY_LABELS, ...(mac ? { Mod: '⌘', Alt: '⌥' } : { Mod: 'Ctrl' }) } as Record<
    string,
    string
  >;
  return split(shortcut)
    .map((part) => labels[part] ?? part)
    .join(mac ? ' ' : '+');
}
