import type { Section } from '../../router/labelled.ts';
import type { Overseer, World } from '../../router/protocol.ts';
import { formatClock, formatNumber, formatPercent } from '../../model/units.ts';
import { OptimumSolver, type Optimum } from '../../optimum/solver.ts';
import type { Splits } from '../../optimum/splits.ts';

/** Tighter than the optimum that runs are measured against, so that this is never the worse. */
const GAP = 1e-7;

interface Plan {
  /** The moment whose network it was made for. */
  madeAt: number;
  optimum: Optimum;
  /** By destination. */
  splits: Splits[];
}

/**
 * Makes a plan for the network as it is at a change, and installs it after the reaction delay. Like
 * a real controller it works on one plan at a time: what happens meanwhile waits for the next.
 */
export class Controller implements Overseer {
  private readonly world: World;
  private readonly reactionSeconds: () => number;
  private readonly solver: OptimumSolver;
  private installed: Plan | undefined;
  private pending: Plan | undefined;
  /** True when the network has changed since the latest plan was made. */
  private behind = false;

  constructor(world: World, reactionSeconds: () => number) {
    this.world = world;
    this.reactionSeconds = reactionSeconds;
    this.solver = new OptimumSolver(world.state.network);
    this.install(this.plan());
  }

  networkChanged(): void {
    const { clock } = this.world;
    this.behind = true;
    // Events of one moment are met together, once all have happened.
    clock.at(clock.now, () => this.react());
  }

  inspect(): Section[] {
    const { installed, pending } = this;
    if (!installed) return [];
    const facts = [
      { label: 'State', value: pending ? 'Reacting to a change' : 'Up to date' },
      { label: 'Routes made for', value: formatClock(installed.madeAt, 3) },
      {
        label: 'Planned cost',
        hint: 'The mean number of packets in the network.',
        value: formatNumber(installed.optimum.cost),
      },
      {
        label: 'Planned peak utilization',
        value: formatPercent(installed.optimum.maxUtilization, 1),
      },
    ];
    return [
      {
        title: 'Controller',
        hint: 'It sets this router’s table. The router decides nothing.',
        facts,
      },
    ];
  }

  private react(): void {
    const { clock } = this.world;
    if (!this.behind || (this.pending && this.pending.madeAt < clock.now)) return;
    this.behind = false;
    const plan = (this.pending = this.plan());
    clock.at(clock.now + this.reactionSeconds(), () => {
      if (this.pending !== plan) return;
      this.pending = undefined;
      this.install(plan);
      this.react();
    });
  }

  private plan(): Plan {
    const { state, clock } = this.world;
    const optimum = this.solver.solve(state, { gap: GAP, avoidDrained: true });
    return { madeAt: clock.now, optimum, splits: this.solver.splits() };
  }

  private install(plan: Plan): void {
    const { state, forwarding } = this.world;
    plan.splits.forEach((splits, destination) => {
      state.nodeUp.forEach(
        (_, node) => splits.has(node) || forwarding.setRoute(node, destination, []),
      );
      // Nearest first: no loop forms, even halfway through.
      for (const [node, weights] of splits) {
        if (state.nodeUp[node]) forwarding.setRoute(node, destination, weights);
      }
    });
    if (plan.optimum.fits !== (this.installed?.optimum.fits ?? true)) {
      const drained = state.linkDrained.includes(1) || state.nodeDrained.includes(1);
      this.world.log(
        plan.optimum.fits
          ? 'The traffic fits the capacities again.'
          : `No routing ${drained ? 'that keeps off what is drained ' : ''}fits the capacities: some link must be overloaded.`,
      );
    }
    this.installed = plan;
  }
}
