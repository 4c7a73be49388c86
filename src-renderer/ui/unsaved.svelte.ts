// Work that the library does not have yet: text in a control, or an edit on its way there.
// Whatever holds such work registers here, so that leaving the page saves it or asks first.
import { SvelteSet } from 'svelte/reactivity';

/** A control that keeps what is typed to itself until Enter or a change of focus. */
export interface Typing {
  /** Hands the text over, as Enter would. It may give a promise that settles when that is done. */
  commit(): unknown;
  /** Whether it holds text that has not been handed over, or that was refused. */
  pending(): boolean;
}

export interface Saver {
  /** Sends what is waiting before it returns, if it can. Settles when that is stored or refused. */
  flush(): Promise<unknown>;
  /** Whether something would be lost if the page went now: it was refused, or is still to be sent. */
  atRisk(): boolean;
}

const controls = new SvelteSet<Typing>();
const pendingControls = new SvelteSet<Typing>();
const savers = new SvelteSet<Saver>();

/** Watches a control for as long as the calling component is on screen. */
export function registerTyping(control: Typing): void {
  $effect(() => {
    controls.add(control);
    return () => controls.delete(control);
  });
  // Each control reports for itself: asked from outside, it may be about to go, with its props gone.
  $effect(() => {
    if (!control.pending()) return undefined;
    pendingControls.add(control);
    return () => pendingControls.delete(control);
  });
}

/** Gives the function that removes it again. */
export function registerSaver(saver: Saver): () => void {
  savers.add(saver);
  return () => savers.delete(saver);
}

/** Reactive. While it is true, a screen must not say that everything is saved. */
export function hasPendingText(): boolean {
  return pendingControls.size > 0;
}

export function commitTyping(): Promise<unknown> {
  const pending = [...controls].filter((control) => control.pending());
  return Promise.allSettled(pending.map((control) => control.commit()));
}

function hasUnsavedWork(): boolean {
  return (
    [...controls].some((control) => control.pending()) ||
    [...savers].some((saver) => saver.atRisk())
  );
}

/** Sends what it can before it returns, and resolves to whether everything is stored. */
export async function saveAll(): Promise<boolean> {
  await Promise.allSettled([commitTyping(), ...[...savers].map((saver) => saver.flush())]);
  return !hasUnsavedWork();
}

/** For `beforeunload`, which cannot wait: the browser asks the user about what could not be sent. */
export function saveBeforeUnload(event: BeforeUnloadEvent): void {
  void saveAll();
  if (hasUnsavedWork()) event.preventDefault();
}
