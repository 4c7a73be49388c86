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
  field?: { label: string; value: string; save?: (text: string) => unknown };
  answer: (text: string | undefined) => void;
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

function ask(question: Omit<Asked, 'answer'>): Promise<string | undefined> {
  overlays.question?.answer(undefined);
  return new Promise((resolve) => {
    const asked: Asked = {
      ...question,
      answer: (text) => {
        if (overlays.question === asked) overlays.question = undefined;
        resolve(text);
      },
    };
    overlays.question = asked;
  });
}

export async function confirm(question: Question): Promise<boolean> {
  return (await ask(question)) !== undefined;
}

/** Asks for one line of text, such as a name. The dialog stays open until `save` has taken it. */
export function askText(
  question: Question & { label: string; value?: string; save?: (text: string) => unknown },
): Promise<string | undefined> {
  const { label, value = '', save } = question;
  return ask({ ...question, field: { label, value, save } });
}
