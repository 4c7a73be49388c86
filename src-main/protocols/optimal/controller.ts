import { sameHandover, type Handover } from '../../graph/handover.ts';
import type { Network } from '../../graph/network.ts';
import type { Overseer, World } from '../../router/protocol.ts';
import { OptimumSolver, type Optimum } from '../../optimum/solver.ts';
import type { Splits } from '../../optimum/splits.ts';
import type { OptimalSettings } from './settings.ts';

/** Tighter than the optimum that runs are measured against, so that this is never the worse. */
const GAP = 1e-7;

/** BGP moves many routes one after another, so the exits are looked at this long after the first. */
const GATHERING_SECONDS = 0.05;

interface Plan {
  /** The moment whose network it was made for. */
  madeAt: number;
  optimum: Optimum;
  /** On a configured network, the exits that it was made for. */
  handover: Handover | undefined;
  /** By destination. */
  splits: Splits[];
  /** By destination, then node. Filled in as routing tables are looked at. */
  hops: (Uint16Array | undefined)[];
}

/**
 * Makes a plan for the network as it is at a change, and installs it after the reaction delay. Like
 * a real controller it works on one plan at a time: what happens meanwhile waits for the next.
 */
export class Controller implements Overseer {
  installed: Plan | undefined;
  pending: Plan | undefined;

  private readonly world: World;
  private readonly settings: OptimalSettings;
  private readonly solver: OptimumSolver;
  /** The plans made so far. The last is the key of the timer that installs `pending`. */
  private plans = 0;
  /** True when the network has changed since the latest plan was made. */
  private behind = false;
  private gathering = false;

  constructor(world: World, settings: OptimalSettings) {
    this.world = world;
    this.settings = settings;
    this.solver = new OptimumSolver(world.state.network);
    this.install(this.plan());
  }

  networkChanged(): void {
    this.behind = true;
    // Events of one moment are met together, once all have happened.
    this.world.at(this.world.now, 'react');
  }

  routesChanged(): void {
    if (this.gathering) return;
    this.gathering = true;
    this.world.at(this.world.now + GATHERING_SECONDS, 'exits');
  }

  timerFired(kind: string, plan: number): void {
    const { pending } = this;
    if (kind === 'exits') this.lookAtExits();
    if (kind === 'install') {
      if (!pending || plan !== this.plans) return;
      this.pending = undefined;
      this.install(pending);
    }
    this.react();
  }

  /** The hops on the longest of the installed paths, if there is one. */
  hopsBetween(origin: number, destination: number): number | undefined {
    if (!this.installed) return undefined;
    const { splits, hops } = this.installed;
    hops[destination] ??= longestPaths(this.world.state.network, splits[destination]);
    return hops[destination][origin] || undefined;
  }

  private lookAtExits(): void {
    const { world } = this;
    const planned = (this.pending ?? this.installed)?.handover;
    this.gathering = false;
    if (planned && sameHandover(planned, world.handover())) return;
    // A run starts with routes that are made for its traffic.
    if (world.now < 0) this.install(this.plan());
    else this.behind = true;
  }

  private react(): void {
    const { world } = this;
    if (!this.behind || (this.pending && this.pending.madeAt < world.now)) return;
    this.behind = false;
    this.pending = this.plan();
    world.at(world.now + this.settings.reactionDelay, 'install', ++this.plans);
  }

  private plan(): Plan {
    const { state, now } = this.world;
    const handover = state.network.domains.configured ? this.world.handover() : undefined;
    const optimum = this.solver.solve(state, { gap: GAP, avoidDrained: true, handover });
    return { madeAt: now, optimum, handover, splits: this.solver.splits(), hops: [] };
  }

  private install(plan: Plan): void {
    const { world } = this;
    const { state } = world;
    plan.splits.forEach((splits, destination) => {
      state.nodeUp.forEach((_, node) => splits.has(node) || world.setRoute(node, destination, []));
      // Nearest first: no loop forms, even halfway through.
      for (const [node, weights] of splits) {
        if (state.nodeUp[node]) world.setRoute(node, destination, weights);
      }
    });
    if (plan.optimum.fits !== (this.installed?.optimum.fits ?? true)) {
      const drained = state.linkDrained.includes(1) || state.nodeDrained.includes(1);
      world.log(
        plan.optimum.fits
          ? 'The traffic fits the capacities again.'
          : `No routing ${plan.handover ? 'to these exits ' : ''}${drained ? 'that keeps off what is drained ' : ''}fits the capacities: some link must be overloaded.`,
      );
    }
    this.installed = plan;
  }
}

/** By node: the most hops to the destination. It is 0 there, and where there is no route. */
function longestPaths(network: Network, splits: Splits): Uint16Array {
  const hops = new Uint16Array(network.nodeCount);
  for (const [node, weights] of splits) {
    network.dirsFrom(node).forEach((dir, port) => {
      if (weights[port] > 0) hops[node] = Math.max(hops[node], hops[network.head[dir]] + 1);
    });
  }
  return hops;
}
