// A double click on a control is one press. Its second half would otherwise land on whatever the
// first put there: Restore in place of Cut, the button that confirms, or the map beneath a menu.

const CONTROL = `button, [role=menuitem], [role=menuitemcheckbox], [role=option],
  [type=checkbox], label:has([type=checkbox])`;

/** Menus act on pointer events, which carry no click count. These are the usual systems' limits. */
const MAX_INTERVAL_MS = 500;
const MAX_DISTANCE_PX = 4;

/** Controls that are meant to be pressed in quick succession carry `data-repeats`. */
function actsOnce({ target }: Event): boolean {
  return target instanceof Element && target.closest(CONTROL)?.matches('[data-repeats]') === false;
}

function ignore(event: Event): void {
  event.preventDefault();
  event.stopImmediatePropagation();
}

function follows(first: PointerEvent, next: PointerEvent): boolean {
  return (
    next.button === first.button &&
    next.timeStamp - first.timeStamp <= MAX_INTERVAL_MS &&
    Math.hypot(next.clientX - first.clientX, next.clientY - first.clientY) <= MAX_DISTANCE_PX
  );
}

/** Makes a double click or a held Enter act once, until the function that it gives is called. */
export function ignoreRepeatedPresses(): () => void {
  let pressOnControl: PointerEvent | undefined;
  let repeated = false;

  function onPointer(event: PointerEvent): void {
    if (event.type === 'pointerdown') {
      repeated = pressOnControl !== undefined && follows(pressOnControl, event);
      if (!repeated) pressOnControl = actsOnce(event) ? event : undefined;
    }
    if (repeated) event.stopImmediatePropagation();
  }

  function onMouse(event: MouseEvent): void {
    if (event.detail > 1 && (repeated || actsOnce(event))) ignore(event);
  }

  function onKey(event: KeyboardEvent): void {
    pressOnControl = undefined;
    if (event.repeat && event.key === 'Enter' && actsOnce(event)) ignore(event);
  }

  const listening = new AbortController();
  const options = { capture: true, signal: listening.signal };
  for (const type of ['pointerdown', 'pointerup'] as const)
    addEventListener(type, onPointer, options);
  for (const type of ['mousedown', 'mouseup', 'click', 'dblclick'] as const)
    addEventListener(type, onMouse, options);
  addEventListener('keydown', onKey, options);
  return () => listening.abort();
}
