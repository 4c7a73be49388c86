// Anderson acceleration: finds where a residual vanishes, given only its values. From its last few
// steps it learns how the residual answers to a step, as the secant method does in one dimension.

const MEMORY = 12;
/** A remembered step counts only if this much of its effect is not that of later ones. */
const MIN_NOVELTY = 0.01;

interface Trial {
  point: Float64Array;
  residual: Float64Array;
}

export class Anderson {
  /** The part of the residual that a step adds where nothing has been learnt. */
  readonly mixing: number;
  private last: Trial | undefined;
  /** Differences between successive trials, the latest first. */
  private steps: Trial[] = [];

  constructor(mixing: number) {
    this.mixing = mixing;
  }

  /** The point to try next. */
  next(point: Float64Array, residual: Float64Array): Float64Array {
    if (this.last) {
      this.steps = [combine({ point, residual }, -1, this.last), ...this.steps].slice(0, MEMORY);
    }
    let best = (this.last = { point, residual });
    const basis: Trial[] = [];
    for (const step of this.steps) {
      const novel = basis.reduce(without, step);
      const size = dot(step.residual, step.residual);
      if (dot(novel.residual, novel.residual) <= MIN_NOVELTY ** 2 * size) continue;
      basis.push(novel);
      best = without(best, novel);
    }
    return best.point.map((value, at) => value + this.mixing * best.residual[at]);
  }
}

/** Moves a trial along a step, as far as makes its residual least. */
function without(trial: Trial, step: Trial): Trial {
  const times = -dot(trial.residual, step.residual) / dot(step.residual, step.residual);
  return combine(trial, times, step);
}

function combine(a: Trial, times: number, b: Trial): Trial {
  const [point, residual] = [a.point.slice(), a.residual.slice()];
  for (let at = 0; at < point.length; at++) {
    point[at] += times * b.point[at];
    residual[at] += times * b.residual[at];
  }
  return { point, residual };
}

function dot(a: Float64Array, b: Float64Array): number {
  let sum = 0;
  for (let at = 0; at < a.length; at++) sum += a[at] * b[at];
  return sum;
}
