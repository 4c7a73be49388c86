/** One share's part of a separable quadratic: slope·Δ + ½·curvature·Δ², for least ≤ Δ ≤ most. */
export interface Term {
  port: number;
  slope: number;
  curvature: number;
  min: number;
  max: number;
}

/**
 * The shares that minimize the terms while the changes add up to zero. Each change is linear in a
 * multiplier μ between its bounds, so their sum is piecewise linear and μ lies between two corners
 * (equation 21 of Bertsekas, Gafni and Gallager). Every term must allow Δ = 0.
 */
export function project(shares: readonly number[], terms: readonly Term[]): number[] {
  // Measuring from the least slope keeps the digits of small differences.
  const base = terms.reduce((min, term) => Math.min(min, term.slope), Infinity);
  const change = (term: Term, mu: number): number =>
    Math.min(term.max, Math.max(term.min, (mu - (term.slope - base)) / term.curvature));
  const sum = (mu: number): number => terms.reduce((total, term) => total + change(term, mu), 0);

  let low = 0;
  let high = terms.reduce((max, term) => Math.max(max, term.slope - base), 0);
  for (const { slope, curvature, min, max } of terms) {
    for (const bound of [min, max]) {
      const corner = slope - base + curvature * bound;
      if (!(corner > low && corner < high)) continue;
      if (sum(corner) < 0) low = corner;
      else high = corner;
    }
  }
  const [below, above] = [sum(low), sum(high)];
  const mu = above > below ? low + ((high - low) * -below) / (above - below) : low;

  const next = [...shares];
  for (const term of terms) next[term.port] += change(term, mu);
  return next.some((share) => share > 0) ? next : [...shares];
}
