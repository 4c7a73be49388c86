// A link has two directions, numbered so that arrays by direction keep the two side by side.

/** A direction of a link. Link `l` has `2l`, which runs from→to, and `2l + 1`, which runs back. */
export type Dir = number;

export function linkOf(dir: Dir): number {
  return dir >> 1;
}

/** The other direction of the same link. */
export function reverseOf(dir: Dir): Dir {
  return dir ^ 1;
}

/** From→to. */
export function forwardDir(link: number): Dir {
  return 2 * link;
}

/** To→from. */
export function backwardDir(link: number): Dir {
  return 2 * link + 1;
}

export function bothDirs(link: number): [forward: Dir, backward: Dir] {
  return [forwardDir(link), backwardDir(link)];
}

export function isForward(dir: Dir): boolean {
  return (dir & 1) === 0;
}
