// A double click on a control is one press. Its second click would otherwise land on whatever the
// first put there: Restore in place of Cut, the next hint, or the button that confirms.

const CONTROL = 'button, [role=menuitem], [role=menuitemcheckbox], [role=option]';

/** Controls that are meant to be pressed in quick succession carry `data-repeats`. */
function actsOnce({ target }: Event): boolean {
  return target instanceof Element && target.closest(CONTROL)?.matches('[data-repeats]') === false;
}

function ignore(event: Event): void {
  event.preventDefault();
  event.stopImmediatePropagation();
}

export function ignoreSecondClick(event: MouseEvent): void {
  if (event.detail > 1 && actsOnce(event)) ignore(event);
}

/** Holding Enter down clicks the focused button again and again. */
export function ignoreHeldEnter(event: KeyboardEvent): void {
  if (event.repeat && event.key === 'Enter' && actsOnce(event)) ignore(event);
}
