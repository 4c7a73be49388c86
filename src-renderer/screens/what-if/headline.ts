// The heading over a diagnosis. It is green only when nothing in sight says otherwise.
import type { Diagnosis } from '../../../src-main/analysis/what-if/diagnose.ts';
import type { Sweep } from '../../../src-main/analysis/what-if/tally.ts';
import { losesTraffic } from '../../../src-main/wording/outcome-table.ts';
import type { Tone } from '../../ui/types.ts';

export interface Headline {
  title: string;
  tone: Tone;
}

const FAULTS: Record<Exclude<Diagnosis['fault'], 'none'>, Headline> = {
  routing: { title: 'Routing is at fault', tone: 'warn' },
  capacity: { title: 'Capacity is at fault', tone: 'bad' },
  connectivity: { title: 'No path is left', tone: 'bad' },
};

/** Policy may be to blame for either. */
const CONFIGURED_FAULTS: typeof FAULTS = {
  ...FAULTS,
  capacity: { title: 'Capacity or the exits are at fault', tone: 'bad' },
  connectivity: { title: 'No route is left', tone: 'bad' },
};

/** `counts` are the sweep's, when the diagnosis is of the network with nothing failed. */
export function headlineOf(
  { fault, ospf }: Pick<Diagnosis, 'fault' | 'ospf'>,
  counts?: Sweep['counts'],
  configured = false,
): Headline {
  if (fault !== 'none') return (configured ? CONFIGURED_FAULTS : FAULTS)[fault];
  if (losesTraffic(ospf)) return { title: 'Traffic is lost, but not to overload', tone: 'warn' };
  return counts && counts.overloading + counts.cuttingOff > 0
    ? { title: 'It fits now, but not in every failure', tone: 'neutral' }
    : { title: 'The links cope', tone: 'good' };
}
