// The commands that every screen has, and the native menu's view of all commands.
import BookOpen from '@lucide/svelte/icons/book-open';
import Keyboard from '@lucide/svelte/icons/keyboard';
import Search from '@lucide/svelte/icons/search';
import SquareTerminal from '@lucide/svelte/icons/square-terminal';
import type { MenuEntry } from '../api.ts';
import type { Command } from '../ui/commands.svelte.ts';
import { theme } from '../ui/theme.svelte.ts';
import { navigate } from './navigation.svelte.ts';
import { SCREENS } from './screens.ts';

export type FrameDialog = 'palette' | 'shortcuts' | 'actions' | 'glossary';

const THEMES = { light: 'Light theme', dark: 'Dark theme', system: 'Follow the system’s theme' };

export function appCommands(show: (dialog: FrameDialog) => void): Command[] {
  return [
    ...SCREENS.map(({ id, label, icon }, index) => ({
      id: `go.${id}`,
      label: `Go to ${label}`,
      group: 'Go to',
      icon,
      shortcut: `Alt+${index + 1}`,
      run: () => navigate(id),
    })),
    ...(['light', 'dark', 'system'] as const).map((choice) => ({
      id: `theme.${choice}`,
      label: THEMES[choice],
      group: 'Theme',
      checked: theme.choice.value === choice,
      run: () => (theme.choice.value = choice),
    })),
    ...(
      [
        ['palette', 'Find a command…', Search, 'Mod+K'],
        ['shortcuts', 'Keyboard shortcuts', Keyboard, '?'],
        ['actions', 'Actions and how to type them', SquareTerminal, undefined],
        ['glossary', 'Glossary', BookOpen, undefined],
      ] as const
    ).map(([dialog, label, icon, shortcut]) => ({
      id: `help.${dialog}`,
      label,
      group: 'Help',
      icon,
      shortcut,
      run: () => show(dialog),
    })),
  ];
}

/** Commands of any other group go under Run. */
const MENU_OF_GROUP: Record<string, MenuEntry['menu']> = {
  File: 'File',
  Library: 'File',
  Edit: 'Edit',
  Build: 'Edit',
  View: 'View',
  Map: 'View',
  Theme: 'View',
  'Go to': 'View',
  Help: 'Help',
};

export function nativeMenu(commands: readonly Command[]): MenuEntry[] {
  return commands.map(({ id, label, group, shortcut, disabled, checked }) => ({
    id,
    label,
    group,
    shortcut,
    checked,
    enabled: !disabled,
    menu: MENU_OF_GROUP[group ?? ''] ?? 'Run',
  }));
}

export function byGroup(commands: readonly Command[]): [string, Command[]][] {
  return [...Map.groupBy(commands, (command) => command.group ?? 'This screen')];
}
