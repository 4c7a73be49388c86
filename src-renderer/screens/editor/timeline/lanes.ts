/** For each stretch, the first lane that is free where it begins. */
export function lanes(stretches: readonly { left: number; right: number }[]): number[] {
  const ends: number[] = [];
  const chosen: number[] = [];
  for (const index of [...stretches.keys()].sort((a, b) => stretches[a].left - stretches[b].left)) {
    const free = ends.findIndex((end) => end <= stretches[index].left);
    chosen[index] = free < 0 ? ends.length : free;
    ends[chosen[index]] = stretches[index].right;
  }
  return chosen;
}
