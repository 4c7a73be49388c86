// What any module can put over the page: a context menu, or a question. `Overlays` draws them.
import type { MenuEntry } from './commands.svelte.ts';

export interface Question {
  title: string;
  text?: string;
  /** The label of the button that goes ahead. */
  confirm: string;
  danger?: boolean;
}

interface Asked extends Question {
  field?: { label: string; value: string; save: (text: string) => unknown };
  answer: (confirmed: boolean) => void;
}

class Overlays {
  menu = $state.raw<{ x: number; y: number; entries: readonly MenuEntry[] }>();
  question = $state.raw<Asked>();
}

export const overlays = new Overlays();

/** Opens a context menu at a point of the window. */
export function openMenu(at: { x: number; y: number }, entries: readonly MenuEntry[]): void {
  if (entries.length > 0) overlays.menu = { x: at.x, y: at.y, entries };
}

function ask(question: Omit<Asked, 'answer'>): Promise<boolean> {
  overlays.question?.answer(false);
  return new Promise((resolve) => {
    const asked: Asked = {
      ...question,
      answer: (confirmed) => {
        if (overlays.question === asked) overlays.question = undefined;
        resolve(confirmed);
      },
    };
    overlays.question = asked;
  });
}

export function confirm(question: Question): Promise<boolean> {
  return ask(question);
}

/** Asks for one line of text, such as a name. The dialog stays open until `save` has taken it. */
export async function askText(
  question: Question & { label: string; value?: string; save: (text: string) => unknown },
): Promise<void> {
  const { label, value = '', save } = question;
  await ask({ ...question, field: { label, value, save } });
}
