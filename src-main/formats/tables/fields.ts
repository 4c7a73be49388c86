// What a column can hold, and the headers by which people name it. A header is compared in lower
// case, without accents, spaces, punctuation or unit. Earlier patterns win over later ones.

export type TableKind = 'links' | 'demands' | 'routers';

export type Measure = 'rate' | 'time' | 'length' | 'number';

export interface FieldSpec {
  label: string;
  measure?: Measure;
  headers: RegExp[];
  /** More than one column may hold it. */
  several?: boolean;
}

const whole = (...sources: string[]): RegExp[] => sources.map((each) => new RegExp(`^(${each})$`));

const FROM =
  'from|source|src|origin|origine|origen|sorgente|a|1|local|headend|start|u|ingress|near|left|von|quelle|de';
const TO =
  'to|target|dst|dest|destination|destino|destinazione|z|b|2|remote|connected|tailend|end|v|egress|far|right|neighbou?r|nbr|rem|trgt|tgt|peer|sink|nach|ziel|vers';
const DEVICE =
  'node|router|device|host|switch|knoten|gera(e)?t|routeur|equipement|equipo|nodo|vertex|parent|sys';
const SITE = 'site|pop|city|location|loc|standort';
const PADDING = 'end|side|point|name|id|code|system|object|lldp|cdp';

export const NAMES_DEVICE = new RegExp(DEVICE);

const around = (side: string, words: string): string => `(${words})*(${side})(${words})*`;

/** A header that says "device" goes first: NetBox's "side_a_name" beside it is the port. */
function end(side: string): RegExp[] {
  return whole(
    `(${side})|(?=.*(${DEVICE}))${around(side, `${DEVICE}|${PADDING}|termination`)}`,
    around(side, PADDING),
    around(side, `${DEVICE}|${SITE}|${PADDING}`),
    `(circuit)?termination(${side})((${SITE})(name)?)?|(${side})terminations?|endpoint(${side})`,
  );
}

function atEnd(side: string, what: string): RegExp[] {
  const words = `(${DEVICE}|${SITE}|end|side|termination|lldp|cdp)*`;
  return whole(`${words}(${side})${words}(${what})|(${what})${words}(${side})`);
}

const FORWARD = 'forward|fwd|a(to)?[zb]|a(end)?|local|src|source';
const BACK = 'reverse|rev|back(ward)?|bwd|return|[zb](to)?a|[zb](end)?|remote|dst|target';
const ahead = (what: string): string =>
  `(${FORWARD})?(link|circuit|port|line)?(${what})(${FORWARD})?`;
const back = (what: string): RegExp[] =>
  whole(`(${BACK})(link|circuit|port|line)?(${what})|(${what})(${BACK})`);
/** A header that has the word in it, and nothing that makes it a different quantity. */
const mentions = (what: string): string =>
  `(?!.*(use|util|free|avail|spare|reserv|unit|uom|percent|pct|${BACK.split('|', 3).join('|')})).*(${what}).*`;

const CAPACITY = 'capacity|cap|kapazita(e)?t|capacite|capacidade?|capacita';
const BANDWIDTH = 'bandwidth|bw|speed|bandbreite|debit|bandepassante|anchodebanda|velocidad';
const RATE = 'rate|bitrate|datarate|throughput';
const PORT = '(port|interface|intrfce|intf|iface|int|if)(name|id|index|number|no)?';
const ADDRESS = '(interface|intf|if)?(ip(v[46])?(addr(ess)?)?s?|addr(ess)?)';
const PREFIX = '(ip(v4)?)?(prefix|subnet|network|net|cidr)';
const TRAFFIC = 'traffic|demand|volume|load|flow|trafic|trafico|verkehr|bedarf';
const DELAY =
  '(oneway|prop|propagation)?(delay|latency|latenz|latence|latencia|delai|retardo|laufzeit)|owd|dly';
const METRIC =
  '(ospf|igp|isis|routing)?(l(evel)?[12])?(metric|metrik|metrique|metrica)|(ospf(v[23])?|igp|isis)(cost|weight|kosten)';
const COST = 'cost|kosten|cout|coste';
const LAT = 'lat|latitude|breite|breitengrad|latitud';
const LON = 'lon|lng|long|longitude|la(e)?ngengrad|longitud';

export const END_HEADERS = {
  from: [...end(FROM), ...whole(`(${DEVICE})+(object)?(name)?`, `(${SITE})(name)?`)],
  to: end(TO),
};

/** Traffic may go to an address or a prefix in place of a router. */
export const DESTINATION_HEADERS = [
  ...atEnd(TO, `${PREFIX}|${ADDRESS}`),
  ...whole(PREFIX, ADDRESS),
];

/** A port's column is the end itself where it holds the router too, as in "r1[Gi0/1]". */
export const PORTS_AS_ENDS = {
  from: [...atEnd(FROM, PORT), ...whole(PORT)],
  to: atEnd(TO, PORT),
};

/** The field of a column that gives, row by row, the unit of another. */
export const UNIT_FIELDS: Partial<Record<Measure, Field>> = {
  rate: 'unit',
  time: 'delayUnit',
  length: 'lengthUnit',
};

/** The field for the way out, of each field for the way back. */
export const FORWARD_FIELDS: Partial<Record<Field, Field>> = {
  reverseCapacity: 'capacity',
  reverseDelay: 'delay',
  reverseMetric: 'metric',
};

/** The ends, the units and the samples are found in column-values.ts, and have no headers here. */
const ENDS = { from: { label: 'From', headers: [] }, to: { label: 'To', headers: [] } };

const STATUS = {
  label: 'Status',
  several: true,
  headers: whole(
    '(if|link|circuit|cable|port|connection|service)?(admin|oper|operational|lifecycle)?(status|state)(name|label|value)?|lifecycle|statut|etat|estado|zustand|(is)?(enabled|active|connected|reachable|inservice|planned|decommissioned|disabled|shutdown)',
  ),
};

const TIME = {
  label: 'Time of the sample',
  several: true,
  headers: whole(
    '(sample|poll|measurement|interval|start)?(timestamp|datetime|time|date|minute|hour|day|weekday|week|month|quarter|year|interval|period|window|(time)?(slot|step)|sample|poll|snapshot)(utc|start|of(day|week|month|year)|no|nr|number|index|id)?|ts|t|epoch|unixtime|zeit|zeitpunkt|zeitstempel|uhrzeit|datum|heure|horodatage|fecha|hora',
  ),
};

const portAt = (side: string): RegExp[] => [
  ...atEnd(side, PORT),
  ...atEnd(side, 'termination|endpoint|name|label'),
  // Of two columns called "Port", the first is that of the first end.
  ...whole(`${PORT}`),
];

const LINK_FIELDS = {
  ...ENDS,
  id: {
    label: 'Link id',
    headers: whole('(link|circuit|edge|cable)?id|cid', '(link|circuit)(name)?|name'),
  },
  capacity: {
    label: 'Capacity',
    measure: 'rate',
    headers: whole(
      `linkspeedraw|${ahead(CAPACITY)}`,
      `${ahead(BANDWIDTH)}|(current|installed|existing|actual)(${CAPACITY}|${BANDWIDTH})`,
      mentions('capacity|bandwidth|speed'),
      `${ahead(RATE)}|commit(ted)?rate|cir`,
    ),
  },
  unit: { label: 'Unit of capacity', headers: [] },
  delay: {
    label: 'Delay',
    measure: 'time',
    headers: whole(ahead(DELAY), mentions('delay|latency')),
  },
  delayUnit: { label: 'Unit of delay', headers: [] },
  roundTrip: {
    label: 'Round-trip time',
    measure: 'time',
    headers: whole('(avg|mean|min)?(rtt|rtd|ping|roundtrip)(time|delay|latency)?|latencyrtt'),
  },
  metric: {
    label: 'Metric',
    measure: 'number',
    headers: whole(ahead(METRIC), 'ospf|igp|isis', ahead(COST), '(link|edge)?weight|gewicht'),
  },
  length: {
    label: 'Length',
    measure: 'length',
    headers: whole(
      '(link|fib(er|re)|route|cable|span)?(length|distance|dist|len|la(e)?nge|entfernung|longueur)',
    ),
  },
  lengthUnit: { label: 'Unit of length', headers: [] },
  reverseCapacity: {
    label: 'Capacity back',
    measure: 'rate',
    headers: back(`${CAPACITY}|${BANDWIDTH}`),
  },
  reverseDelay: { label: 'Delay back', measure: 'time', headers: back(DELAY) },
  reverseMetric: {
    label: 'Metric back',
    measure: 'number',
    headers: back(`${METRIC}|${COST}|weight`),
  },
  riskGroups: {
    label: 'Risk groups',
    headers: whole('(shared)?risk(link)?groups?|srlgs?(ids?)?|ducts?|conduits?'),
  },
  standby: { label: 'Standby', headers: whole('standby') },
  status: STATUS,
  kind: {
    label: 'Kind of cable',
    several: true,
    headers: [
      ...whole(
        '(cable|link|connection|port|interface)?(type|typ|kind|role|purpose|category|function|use|usage|media|medium)',
      ),
      ...atEnd(`${FROM}|${TO}`, '(port|object)?type'),
    ],
  },
  time: TIME,
  buffer: { label: 'Buffer (packets)', measure: 'number', headers: whole('buffer(packets)?') },
  direction: { label: 'Direction', headers: whole('direction|directed') },
  text: {
    label: 'Text with a speed',
    several: true,
    headers: whole('(link|edge)?label|linkspeedtext'),
  },
  fromLabel: { label: 'From: name', headers: atEnd(FROM, 'label') },
  fromPort: { label: 'From: port', headers: portAt(FROM) },
  fromAddress: { label: 'From: address', headers: [...atEnd(FROM, ADDRESS), ...whole(ADDRESS)] },
  fromLat: { label: 'From: latitude', measure: 'number', headers: atEnd(FROM, LAT) },
  fromLon: { label: 'From: longitude', measure: 'number', headers: atEnd(FROM, LON) },
  fromX: { label: 'From: x', measure: 'number', headers: atEnd(FROM, 'x') },
  fromY: { label: 'From: y', measure: 'number', headers: atEnd(FROM, 'y') },
  toLabel: { label: 'To: name', headers: atEnd(TO, 'label') },
  toPort: { label: 'To: port', headers: portAt(TO) },
  toAddress: { label: 'To: address', headers: atEnd(TO, ADDRESS) },
  toLat: { label: 'To: latitude', measure: 'number', headers: atEnd(TO, LAT) },
  toLon: { label: 'To: longitude', measure: 'number', headers: atEnd(TO, LON) },
  toX: { label: 'To: x', measure: 'number', headers: atEnd(TO, 'x') },
  toY: { label: 'To: y', measure: 'number', headers: atEnd(TO, 'y') },
} satisfies Record<string, FieldSpec>;

const DEMAND_FIELDS = {
  ...ENDS,
  rate: {
    label: 'Rate',
    measure: 'rate',
    headers: whole(
      `(${TRAFFIC})(rate|value)?|${RATE}`,
      `(?!.*(id|name|class|type|units?|uom|priority|status|control)$).*(${TRAFFIC}).*`,
      `${BANDWIDTH}|value|amount|size|peak|average|avg|mean|busyhour`,
      `${mentions('bandwidth|bitrate|throughput')}|(peak|max|avg|average|mean|required|requested)(rate|bw)|p95|95th(percentile)?|commit(ted)?rate|cir|(required|requested)capacity|capacity(required|requested)`,
    ),
  },
  unit: { label: 'Unit of rate', headers: [] },
  sample: { label: 'Rate at one time', measure: 'rate', several: true, headers: [] },
  time: TIME,
  status: STATUS,
  id: { label: 'Demand id', headers: whole('(demand|flow)?id', '(demand|flow)?name') },
  priority: { label: 'Priority', headers: whole('priority|prio') },
  circuits: { label: 'Circuits', measure: 'number', headers: whole('circuits|circuitcount') },
  holdingTime: { label: 'Holding time', measure: 'time', headers: whole('holdingtime') },
} satisfies Record<string, FieldSpec>;

const ROUTER_FIELDS = {
  id: {
    label: 'Router id',
    headers: whole(`(${DEVICE}|${SITE})?(id|code)`, `${DEVICE}|hostname`, 'site|pop'),
  },
  label: {
    label: 'Name',
    headers: whole('(node)?label', `(${DEVICE}|${SITE}|display)?name|nom|nombre`, `${SITE}`),
  },
  lat: { label: 'Latitude', measure: 'number', headers: whole(LAT) },
  lon: { label: 'Longitude', measure: 'number', headers: whole(LON) },
  x: { label: 'x', measure: 'number', headers: whole('(pos|position)?x(pos|coord)?') },
  y: { label: 'y', measure: 'number', headers: whole('(pos|position)?y(pos|coord)?') },
} satisfies Record<string, FieldSpec>;

export type Field = keyof (typeof LINK_FIELDS & typeof DEMAND_FIELDS & typeof ROUTER_FIELDS);

const specs = (fields: Record<string, FieldSpec>): ReadonlyMap<Field, FieldSpec> =>
  new Map(Object.entries(fields) as [Field, FieldSpec][]);

export const FIELDS: Record<TableKind, ReadonlyMap<Field, FieldSpec>> = {
  links: specs(LINK_FIELDS),
  demands: specs(DEMAND_FIELDS),
  routers: specs(ROUTER_FIELDS),
};
