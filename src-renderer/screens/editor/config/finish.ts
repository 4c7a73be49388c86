import { tick } from 'svelte';

/** Adds a new line that was filled in and left. False, with the focus on the cause, if anything is refused. */
export async function finishTyping(): Promise<boolean> {
  const find = (selector: string): HTMLElement | null =>
    document.querySelector(`[role=dialog] ${selector}`);
  find('[data-unadded]')?.click();
  await tick();
  const left = find('[aria-invalid=true]') ?? find('[data-unadded]');
  left?.focus();
  return !left;
}
