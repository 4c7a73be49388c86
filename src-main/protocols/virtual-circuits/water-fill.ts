/**
 * The amounts `max(0, offset + slope * level)` at the one level where they add up to `total`.
 * Projection on the simplex and both metering rules come down to this. Some slope must be positive,
 * and an entry whose slope is 0 gets nothing.
 */
export function waterFill(
  offsets: readonly number[],
  slopes: readonly number[],
  total: number,
): number[] {
  const active = slopes.map((slope) => slope > 0);
  for (;;) {
    let [offset, slope, count] = [0, 0, 0];
    active.forEach((isActive, index) => {
      if (!isActive) return;
      offset += offsets[index];
      slope += slopes[index];
      count++;
    });
    const level = (total - offset) / slope;
    const amounts = active.map((isActive, index) =>
      isActive ? offsets[index] + slopes[index] * level : 0,
    );
    let dropped = 0;
    amounts.forEach((amount, index) => {
      if (amount >= 0) return;
      active[index] = false;
      dropped++;
    });
    if (dropped > 0 && dropped < count) continue;
    // Offsets far larger than the total leave rounding errors that are not small beside it.
    const sum = amounts.reduce((a, b) => a + b);
    if (sum > 0) return amounts.map((amount) => total * (amount / sum));
    const best = amounts.findIndex((_, index) => slopes[index] > 0);
    return amounts.map((_, index) => (index === best ? total : 0));
  }
}
