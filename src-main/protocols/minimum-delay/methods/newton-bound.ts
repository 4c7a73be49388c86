import { project } from './projection.ts';
import type { Bound, MethodMessage, Trial } from '../messages.ts';
import type { Choice } from '../scheme.ts';
import type { StepLimits } from '../step-size.ts';
import { SecondDerivative } from './second-derivative.ts';

/** The bound is often far too cautious, so the adaptive step may grow well past 1… */
const STEP_LIMITS: StepLimits = { first: 1, min: 0.05, max: 64 };
/** …but a move stays under twice the trial, past which it would raise the cost even alone. */
const MAX_TRIALS = 1.8;

/** One router's part in the passes that follow the reports. */
interface Passes {
  /** Δφ* by port, once the trial step is known. */
  trial: readonly number[] | undefined;
  /** The ports of L*: those in use, or in use after the trial step. */
  downstream: number[];
  /** The neighbours that have this router among theirs. */
  upstream: number[];
  /** α, if this router has traffic to move. */
  step: number | undefined;
  /** Δt*⁺ and Δt*⁻ (36, 37). */
  moreBps: number;
  lessBps: number;
  trialsHeard: number;
  bounds: Map<number, Bound>;
  movesHeard: number;
  stage: 'trial' | 'bound' | 'moved';
}

/** The algorithm of Bertsekas, Gafni and Gallager, section 4, whose equations these are. */
export class NewtonBound extends SecondDerivative {
  private passes: Passes | undefined;

  protected override get stepLimits(): StepLimits {
    return STEP_LIMITS;
  }

  protected override joined(): void {
    this.passes = undefined;
    if (this.own?.purpose !== 'balance') return;
    this.passes = {
      trial: undefined,
      downstream: [],
      upstream: [],
      step: undefined,
      moreBps: 0,
      lessBps: 0,
      trialsHeard: 0,
      bounds: new Map(),
      movesHeard: 0,
      stage: 'trial',
    };
  }

  /** The trial is the step of section 3, at α = 1. */
  protected override df(choice: Choice): number[] {
    if (this.passes) this.passes.step = this.step(choice);
    return this.scaledStep(choice, 1);
  }

  protected override compFlow(choice: Choice | undefined): void {
    const { passes, shares, destination, round } = this;
    if (!passes) return;
    const proposed = (choice && this.proposal(choice)) ?? shares;
    passes.trial = proposed.map((share, port) => share - shares[port]);
    const unused: Trial = {
      kind: 'trial',
      destination,
      round,
      used: false,
      moreBps: 0,
      lessBps: 0,
    };
    shares.forEach((share, port) => {
      if (share > 0 || proposed[port] > 0) passes.downstream.push(port);
      else this.instance.send(port, unused);
    });
    this.proceed(passes);
  }

  protected override receiveMethodMessage(port: number, message: MethodMessage): void {
    const { passes } = this;
    if (!passes) return;
    if (message.kind === 'bound') passes.bounds.set(port, message);
    if (message.kind === 'moved') passes.movesHeard++;
    if (message.kind === 'trial') {
      passes.trialsHeard++;
      passes.moreBps += message.moreBps;
      passes.lessBps += message.lessBps;
      if (message.used) passes.upstream.push(port);
    }
    this.proceed(passes);
    this.leaveRoundIfDone();
  }

  private proceed(passes: Passes): void {
    const { trial, downstream, upstream } = passes;
    const { destination, round } = this;
    if (!trial) return;
    if (passes.stage === 'trial') {
      if (passes.trialsHeard < this.ports.reduce((up, port) => up + Number(port.up), 0)) return;
      this.passDownstream(passes, trial);
      passes.stage = 'bound';
    }
    if (passes.stage === 'bound') {
      if (passes.bounds.size < downstream.length) return;
      this.passUpstream(passes, trial);
      passes.stage = 'moved';
    }
    if (passes.movesHeard < upstream.length) return;
    for (const port of downstream) this.instance.send(port, { kind: 'moved', destination, round });
    this.passes = undefined;
    this.finish();
  }

  /** Each link's terms of (36) and (37). */
  private passDownstream({ downstream, moreBps, lessBps }: Passes, trial: readonly number[]): void {
    const { destination, round, shares, trafficBps } = this;
    for (const port of downstream) {
      const [rise, fall] = [Math.max(0, trial[port]), Math.max(0, -trial[port])];
      this.instance.send(port, {
        kind: 'trial',
        destination,
        round,
        used: true,
        moreBps: trafficBps * rise + moreBps * (shares[port] + rise),
        lessBps: trafficBps * fall + lessBps * shares[port],
      });
    }
  }

  /** Makes the real move, and sends (32), (49) and (50) upstream. */
  private passUpstream(passes: Passes, trial: readonly number[]): void {
    const { destination, round, shares, trafficBps, links } = this;
    const next = this.boundedStep(passes, trial);
    const own: Bound = { kind: 'bound', destination, round, marginal: 0, rising: 0, falling: 0 };
    for (const [port, beyond] of passes.bounds) {
      const [share, change, curvature] = [
        shares[port],
        next[port] - shares[port],
        links.curvature[port],
      ];
      const onLink = curvature * next[port] ** 2;
      const spread = (share + Math.max(0, change)) ** 2 / (share + Math.max(0, trial[port]));
      own.marginal +=
        next[port] * (beyond.marginal + links.marginal[port] + curvature * trafficBps * change);
      own.rising += onLink * passes.moreBps + beyond.rising * spread;
      own.falling += onLink * passes.lessBps + beyond.falling * share;
    }
    if (trial.some((change) => change !== 0)) this.move(next);
    for (const port of passes.upstream) this.instance.send(port, own);
  }

  /** Minimizes Q (47) under the constraints (41). Without traffic, the trial costs nothing. */
  private boundedStep({ bounds, step }: Passes, trial: readonly number[]): number[] {
    const { shares, trafficBps, links } = this;
    if (step === undefined) return shares.map((share, port) => share + trial[port]);
    const terms = [...bounds]
      .filter(([port]) => trial[port] !== 0)
      .map(([port, beyond]) => {
        const rises = trial[port] > 0;
        const reach =
          this.instance.settings.stepRule === 'fixed'
            ? Infinity
            : MAX_TRIALS * Math.abs(trial[port]);
        const beta = (rises ? beyond.rising : beyond.falling) / Math.abs(trial[port]);
        return {
          port,
          slope: links.marginal[port] + beyond.marginal,
          curvature: (trafficBps * links.curvature[port] + beta) / step,
          min: rises ? 0 : Math.max(-shares[port], -reach),
          max: rises ? reach : 0,
        };
      });
    return project(shares, terms);
  }
}
