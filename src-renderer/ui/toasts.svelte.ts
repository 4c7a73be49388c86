import { InputError } from '../../src-main/model/errors.ts';
import { capitalized } from '../../src-main/wording/phrases.ts';
import type { Tone } from './types.ts';

export interface Toast {
  id: number;
  text: string;
  tone: Tone;
  action?: { label: string; run: () => unknown };
}

const SHOWN_MS = 5000;
const SHOWN_LONGER_MS = 12_000;
const MAX_AT_ONCE = 3;

let nextId = 0;
export const toasts = $state<{ list: Toast[] }>({ list: [] });

export function dismissToast(id: number): void {
  toasts.list = toasts.list.filter((each) => each.id !== id);
}

export function toast(text: string, options: Partial<Pick<Toast, 'tone' | 'action'>> = {}): void {
  const id = nextId++;
  const others = toasts.list.filter((each) => each.text !== text).slice(1 - MAX_AT_ONCE);
  toasts.list = [...others, { id, text, tone: 'neutral', ...options }];
  const lingers = options.tone === 'bad' || options.action !== undefined;
  setTimeout(() => dismissToast(id), lingers ? SHOWN_LONGER_MS : SHOWN_MS);
}

export function errorText(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** For showing beside the control that was refused, which makes the place needless. */
export function refusalText(error: unknown): string {
  return capitalized(error instanceof InputError ? error.reason : errorText(error));
}

export function showError(error: unknown): void {
  toast(errorText(error), { tone: 'bad' });
}

/** Does something that the user asked for. If it fails, they are told why. */
export async function tryTo<T>(work: () => T | Promise<T>): Promise<T | undefined> {
  try {
    return await work();
  } catch (error) {
    showError(error);
    return undefined;
  }
}
