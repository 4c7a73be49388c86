import { Draft } from './draft.ts';
import type { Lab } from './lab.ts';
import { bgpNetwork } from './random-bgp.ts';
import { isisNetwork, ospfNetwork } from './random-igp.ts';

const KINDS = { ospf: ospfNetwork, isis: isisNetwork, bgp: bgpNetwork };
const ROTA = ['ospf', 'bgp', 'isis', 'ospf', 'bgp'] as const;

export function randomLab(seed: number): Lab {
  const draft = new Draft(seed);
  const kind = ROTA[seed % ROTA.length];
  KINDS[kind](draft);
  return draft.finish(kind);
}
