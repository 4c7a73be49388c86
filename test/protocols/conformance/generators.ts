import { bfdStorms } from '../bfd/storms.ts';
import { bgpStorms } from '../bgp/storms.ts';
import { isisStorms } from '../isis/storms.ts';
import { swapStorms } from '../swap/storms.ts';
import { ospfStorms } from '../ospf/storms.ts';
import type { StormGenerator } from './configured-storm.ts';

/** The kinds of configured network that the suite and `npm run storms` take through storms. */
export const CONFIGURED_STORMS: readonly StormGenerator[] = [
  ospfStorms,
  isisStorms,
  bfdStorms,
  bgpStorms,
  swapStorms,
];
