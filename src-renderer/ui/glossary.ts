import { LOSS_WORDS } from '../../src-main/model/loss.ts';

function term(label: string, explanation: string): { label: string; explanation: string } {
  return { label, explanation };
}

/** Each term of art, in one line. `Term` shows them on hover, and Help lists them all. */
export const GLOSSARY = {
  ...LOSS_WORDS,
  blackHole: term(
    'Black hole',
    'A place where traffic arrives and is dropped, for want of a working next hop.',
  ),
  branch: term(
    'Branch',
    'A new run that is the same as its parent up to one moment, and yours from there.',
  ),
  buffer: term(
    'Buffer',
    'How much can wait at a link: 50 ms of traffic unless it says otherwise, or 1,000 packets in a version 1 scenario. When it is full, packets are dropped.',
  ),
  capacity: term('Capacity', 'The most that a link can carry, in each direction.'),
  controlMessages: term(
    'Control messages',
    'What routers tell each other to agree on routes, as opposed to customers’ traffic.',
  ),
  convergence: term(
    'Convergence',
    'The time from a change until the routers have stopped changing their routes.',
  ),
  cost: term(
    'Cost',
    'The mean number of packets queued in the whole network. It climbs steeply as any link fills, and means nothing past capacity.',
  ),
  delay: term(
    'Delay',
    'The mean time that a delivered packet takes from end to end: waiting, sending and travelling.',
  ),
  delivered: term('Delivered', 'The share of the offered traffic that reaches its destination.'),
  demand: term('Demand', 'Traffic that enters at one router and is bound for another.'),
  detection: term(
    'Detection delay',
    'How long the routers at the ends of a failed link take to notice.',
  ),
  drain: term(
    'Drain',
    'Steer traffic off a link or router while it stays up, as before maintenance.',
  ),
  ecmp: term(
    'ECMP',
    'Equal-cost multipath: a router splits traffic evenly over next hops that tie for shortest.',
  ),
  flap: term('Flap', 'A link that goes down and comes back, over and over.'),
  fluid: term('Fluid traffic', 'Traffic as smooth rates. Quick, and free of sampling noise.'),
  gap: term(
    'Gap to the optimum',
    'How much higher the cost is than the lowest that any routing could reach.',
  ),
  gravity: term(
    'Gravity model',
    'Traffic between two sites in proportion to the product of their sizes.',
  ),
  load: term(
    'Load',
    'The traffic routed onto one direction of a link, before any overflow is dropped.',
  ),
  loopTime: term('Loop time', 'How long some destination’s next hops led round in a circle.'),
  lost: term('Lost', 'Offered traffic that does not arrive. Every lost bit has exactly one cause.'),
  metric: term(
    'Metric',
    'The length that shortest-path routing gives a link. Raise it to push traffic away.',
  ),
  nextHop: term('Next hop', 'The neighbour to which a router hands traffic for a destination.'),
  offered: term('Offered', 'All the traffic that customers are sending.'),
  optimum: term(
    'Optimum',
    'The lowest cost that any routing could reach with these links and this traffic. On a configured network it keeps the same exits.',
  ),
  percentile: term(
    'Delay percentile',
    'The delay within which that share of the delivered packets arrived. The median is the 50th.',
  ),
  overCapacity: term(
    'Over capacity',
    'The load above capacity, added up over the links. Traffic that crosses two full links counts twice.',
  ),
  packet: term(
    'Packet traffic',
    'Every packet is simulated, with real queues. Slower, and noisy like a real network.',
  ),
  peak: term('Peak utilization', 'The utilization of the busiest link direction.'),
  priority: term(
    'Priority',
    'Marks the traffic that matters most. In a version 2 scenario, links send it first and drop it last.',
  ),
  propagation: term(
    'Propagation delay',
    'The time that a signal takes to cross a link: about 5 ms for 1,000 km of fibre.',
  ),
  queued: term(
    'Queued',
    'Traffic that waits at overloaded links. It has not arrived, and is not yet lost.',
  ),
  riskGroup: term(
    'Risk group',
    'Links that fail together, because they share a duct, a bridge or a line card.',
  ),
  seed: term(
    'Seed',
    'The number from which all chance in a run follows. The same seed gives the same run.',
  ),
  standby: term(
    'Standby',
    'A link that is installed but carries nothing until it is brought into service.',
  ),
  strategy: term('Strategy', 'The routing protocol that every router runs.'),
  unroutable: term('Unroutable', 'Traffic for which no path is left, whatever the routing.'),
  utilization: term(
    'Utilization',
    'Load as a share of capacity. Past 100%, the excess is dropped.',
  ),
};

export type TermId = keyof typeof GLOSSARY;

export const TRAFFIC_CHOICES = [
  { value: 'fluid', label: 'Fluid', description: GLOSSARY.fluid.explanation },
  { value: 'packet', label: 'Packets', description: GLOSSARY.packet.explanation },
] as const;
