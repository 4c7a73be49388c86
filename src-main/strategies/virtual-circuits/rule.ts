import type { Bundle } from './bundle.ts';
import type { Survey } from './survey.ts';

/** What an origin knows of one of its demands. */
export interface Offer {
  /** The long-term mean rate. */
  bps: number;
  holdingSeconds: number;
}

/** All that sets the two strategies apart: what an origin does with the paths that it knows. */
export interface Rule {
  /** True if it keeps a desired number of circuits for each path. */
  readonly setsTargets: boolean;
  wholeLengths(): boolean;
  /** The routing update, for a bundle that has its shortest path first. */
  update(bundle: Bundle, survey: Survey, offer: Offer): void;
  /** Gives new circuits their paths. */
  assign(bundle: Bundle, count: number): void;
}
