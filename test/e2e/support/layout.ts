import type { Page } from 'playwright-core';

/** The window's least size in the desktop app, and a small laptop's. */
export const SMALL_WINDOWS = [
  { width: 960, height: 600 },
  { width: 1024, height: 680 },
];

/** Controls that cannot be reached even by scrolling, lie on one another, or are too narrow to read. */
export function crampedControls(page: Page): Promise<string[]> {
  return page.evaluate(() => {
    const CONTROL = 'button, input, textarea, select';
    const scope = [...document.querySelectorAll('[role=dialog]')].at(-1) ?? document.body;

    function isCutOff(control: Element) {
      const box = control.getBoundingClientRect();
      return (['X', 'Y'] as const).some((axis) => {
        const [start, end] =
          axis === 'X' ? (['left', 'right'] as const) : (['top', 'bottom'] as const);
        for (let outer = control.parentElement; outer; outer = outer.parentElement) {
          const overflow = getComputedStyle(outer)[`overflow${axis}`];
          if (overflow === 'auto' || overflow === 'scroll') return false;
          const frame = outer.getBoundingClientRect();
          const outside = box[start] < frame[start] - 2 || box[end] > frame[end] + 2;
          if (outside && overflow !== 'visible') return true;
        }
        return box[start] < 0 || box[end] > (axis === 'X' ? innerWidth : innerHeight) + 1;
      });
    }

    function isCovered(control: Element) {
      const { x, y, width, height } = control.getBoundingClientRect();
      const stack = document.elementsFromPoint(x + width / 2, y + height / 2);
      const top = stack[0]?.closest(CONTROL);
      // Marks on a timeline lie where their moments put them.
      const placed = getComputedStyle(control).position === 'absolute';
      return !placed && stack.includes(control) && top && top !== control;
    }

    function isTooNarrow(control: Element) {
      if (control.matches('input:not([type=checkbox], [type=radio])'))
        return control.clientWidth < 48;
      return [control, ...control.querySelectorAll('*')].some(
        (part) =>
          part.matches('.truncate') && part.scrollWidth > part.clientWidth && part.clientWidth < 56,
      );
    }

    return [...scope.querySelectorAll(CONTROL)]
      .filter(
        (control) => control.checkVisibility({ opacityProperty: true }) && control.clientHeight > 1,
      )
      .flatMap((control) => {
        const name = control.getAttribute('aria-label') ?? control.textContent!.trim();
        if (isCutOff(control)) return `${name} is cut off`;
        if (isCovered(control)) return `${name} is covered`;
        return isTooNarrow(control) ? `${name} is too narrow` : [];
      });
  });
}
