import type { Simulation } from '../../engine/simulation.ts';
import type { SessionView } from '../../router/labelled.ts';

export interface SessionEnd extends SessionView {
  node: number;
}

/** The BGP sessions of every router that is up, each as that router sees it. */
export function sessionEnds({ network, control }: Simulation): SessionEnd[] {
  return network.scenario.nodes.flatMap((_, node) =>
    control
      .runningOn(node)
      .flatMap((router) => router.sessions?.() ?? [])
      .map((session) => ({ ...session, node })),
  );
}
