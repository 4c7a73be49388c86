// Sets a trainee's customer impact beside that of doing nothing and that of the model solution.

/** Impact is judged in stretches of this length, so that one blip of convergence decides nothing. */
const STRETCH_SECONDS = 5;
/** Impact is in seconds of total outage. A drill with less than this at stake cannot rank on it. */
const MIN_AT_STAKE = 0.01;
/** Harm is judged against what is at stake, but never against less than this. */
const MIN_HARM_SCALE = 1;
const CLOSING_SECONDS = 30;

/** By second, up to the drill's end. */
export interface ImpactSeries {
  trainee: Float64Array;
  idle: Float64Array;
  model: Float64Array;
}

export const sum = (values: Float64Array): number =>
  values.reduce((total, value) => total + value, 0);
export const clamp = (fraction: number): number => Math.min(1, Math.max(0, fraction));

/** What the model solution saves. Zero if that is too little to tell anyone apart. */
export function atStake({ idle, model }: ImpactSeries): number {
  const saved = sum(idle) - sum(model);
  return saved >= Math.max(MIN_AT_STAKE, 0.05 * sum(idle)) ? saved : 0;
}

/** From 0, for no better than doing nothing, to 1, for as good as the model. */
export function prevented(series: ImpactSeries): number {
  const stake = atStake(series);
  return stake > 0 ? clamp((sum(series.idle) - sum(series.trainee)) / stake) : 1;
}

/** Impact beyond what either yardstick had at that time: the trainee's own doing. */
export function harm(series: ImpactSeries): { seconds: number; severity: number } {
  const [trainee, idle, model] = stretches(series);
  const seconds = sum(trainee.map((own, at) => Math.max(0, own - Math.max(idle[at], model[at]))));
  const relative = seconds / Math.max(MIN_HARM_SCALE, atStake(series));
  // The first 2% is the price of converging after any change. All the points are gone at 27%.
  return { seconds, severity: clamp((relative - 0.02) / 0.25) };
}

/** When each was done with the incident: past that time, it keeps little of the avoidable impact. */
export function mitigation(series: ImpactSeries): {
  traineeAt: number;
  modelAt: number;
  idleAt: number;
} {
  const [trainee, idle, model] = stretches(series);
  const avoidable = idle.map((each, at) => each - model[at]);
  const notable = 0.05 * Math.max(...avoidable);
  const matters = (at: number): boolean => avoidable[at] > notable;
  const modelAt = STRETCH_SECONDS * avoidable.findIndex((_, at) => matters(at));
  const lastBad = (own: Float64Array): number =>
    Math.max(
      modelAt,
      STRETCH_SECONDS *
        (own.findLastIndex((each, at) => matters(at) && each - model[at] > 0.25 * avoidable[at]) +
          1),
    );
  return { traineeAt: lastBad(trainee), modelAt, idleAt: lastBad(idle) };
}

/** True if the last half minute was about as good as the model's. */
export function endsHealthy(series: ImpactSeries): boolean {
  const closing = (values: Float64Array): number => sum(values.subarray(-CLOSING_SECONDS));
  return closing(series.trainee) - closing(series.model) <= negligible(series, CLOSING_SECONDS);
}

/** An impact, over so many seconds, that is small beside the incident's own while it was worst. */
export function negligible({ idle, model }: ImpactSeries, seconds: number): number {
  const avoidable = idle.map((each, at) => Math.max(0, each - model[at]));
  const worst = avoidable.reduce(
    (most, _, at) => Math.max(most, sum(avoidable.subarray(at, at + seconds))),
    0,
  );
  return Math.max(MIN_AT_STAKE, 0.1 * worst);
}

function stretches({ trainee, idle, model }: ImpactSeries): Float64Array[] {
  return [trainee, idle, model].map((values) =>
    Float64Array.from({ length: Math.ceil(values.length / STRETCH_SECONDS) }, (_, at) =>
      sum(values.subarray(at * STRETCH_SECONDS, (at + 1) * STRETCH_SECONDS)),
    ),
  );
}
