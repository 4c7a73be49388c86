// One registry of what the user can do. Buttons, menus, shortcuts and the palette all read it.
import { untrack } from 'svelte';
import { matchesShortcut } from './shortcuts.ts';
import { tryTo } from './toasts.svelte.ts';
import type { Icon } from './types.ts';
import { commitTyping } from './unsaved.svelte.ts';

export interface Command {
  id: string;
  label: string;
  run: () => unknown;
  /** What it does, in a sentence. */
  description?: string;
  icon?: Icon;
  /** Such as "Mod+Z", "Space" or "Shift+ArrowLeft". */
  shortcut?: string;
  /** Its heading in the palette and in the list of shortcuts. */
  group?: string;
  disabled?: boolean;
  /** Set for a command that switches something on and off. */
  checked?: boolean;
  danger?: boolean;
  /** Runs again while its key is held, and on both clicks of a double click. */
  repeats?: boolean;
}

export interface Submenu {
  label: string;
  icon?: Icon;
  entries: readonly Command[];
}

export type MenuEntry = Command | Submenu | 'separator' | { heading: string };

/** Commands under one heading, each with an id made of `prefix` and its key. */
export function commandGroup<Key extends string>(
  prefix: string,
  group: string,
  commands: Record<Key, Omit<Command, 'id'>>,
): Record<Key, Command> {
  const entries = Object.entries<Omit<Command, 'id'>>(commands);
  return Object.fromEntries(
    entries.map(([key, rest]) => [key, { id: `${prefix}.${key}`, group, ...rest }]),
  ) as Record<Key, Command>;
}

type Source = () => readonly Command[];

let sources = $state.raw<Source[]>([]);

/** Offers commands for as long as the calling component is on screen. */
export function provideCommands(source: Source): void {
  $effect(() => {
    sources = [source, ...untrack(() => sources)];
    return () => (sources = sources.filter((each) => each !== source));
  });
}

export function allCommands(): Command[] {
  return sources.flatMap((source) => source());
}

export function execute(command: Command): void {
  if (command.disabled) return;
  // A shortcut or the native menu leaves the focus in its field, so nothing has committed the text.
  void commitTyping();
  void tryTo(command.run);
}

/** Runs a command by its id, and says whether there was one. */
export function runCommand(id: string): boolean {
  const command = allCommands().find((each) => each.id === id);
  if (command) execute(command);
  return command !== undefined;
}

const TEXT_ENTRY = 'input:not([type=checkbox], [type=radio], [type=range]), textarea, select';
const OVERLAY = '[role=dialog], [role=alertdialog], [role=menu], [role=listbox]';
const PRESSABLE = 'button, a, input, summary, [role=tab]';

/** Whether the focused element has its own use for a key. */
function belongsToFocus(event: KeyboardEvent): boolean {
  const { target, key } = event;
  if (!(target instanceof Element)) return false;
  if (target.closest(`${OVERLAY}, [aria-haspopup][aria-expanded=true]`)) return true;
  if (target.matches(TEXT_ENTRY)) {
    return !(event.ctrlKey || event.metaKey) || /^([acvxyz]|Arrow.*|Backspace|Delete)$/i.test(key);
  }
  // A closed list is chosen from by typing.
  if (target.matches('[role=combobox]') && key.length === 1)
    return !(event.ctrlKey || event.metaKey || event.altKey);
  return (key === ' ' || key === 'Enter') && target.matches(PRESSABLE);
}

export function handleShortcut(event: KeyboardEvent): void {
  if (event.defaultPrevented || belongsToFocus(event)) return;
  const command = allCommands().find(
    ({ shortcut, disabled }) => shortcut && !disabled && matchesShortcut(shortcut, event),
  );
  if (!command) return;
  event.preventDefault();
  if (command.repeats || !event.repeat) execute(command);
}
