// What a column can hold, and the headers by which people name it. A header is compared in lower
// case, without accents, spaces, punctuation or unit. Earlier patterns win over later ones.

export type TableKind = 'links' | 'demands' | 'routers';

export type Measure = 'rate' | 'time' | 'length' | 'number';

export interface FieldSpec {
  label: string;
  measure?: Measure;
  headers: RegExp[];
}

const whole = (...sources: string[]): RegExp[] => sources.map((each) => new RegExp(`^(${each})$`));

const FROM =
  'from|source|src|origin|origine|origen|a|1|local|start|u|ingress|near|left|von|quelle|de';
const TO =
  'to|target|dst|dest|destination|destino|z|b|2|remote|end|v|egress|far|right|neighbou?r|peer|sink|nach|ziel|vers';
const DEVICE = 'node|router|device|host|switch|knoten|routeur|nodo|vertex';
const SITE = 'site|pop|city|location|loc|standort';
const PADDING = 'end|side|point|name|id|code|system';

function end(side: string): RegExp[] {
  const around = (words: string): string => `(${words})*(${side})(${words})*`;
  return whole(around(`${DEVICE}|${PADDING}`), around(`${DEVICE}|${SITE}|${PADDING}`));
}

function atEnd(side: string, what: string): RegExp[] {
  const words = `(${DEVICE}|${SITE}|end|side)*`;
  return whole(`${words}(${side})${words}(${what})|(${what})${words}(${side})`);
}

const FORWARD = 'forward|fwd|a(to)?[zb]|a(end)?';
const BACK = 'reverse|rev|back(ward)?|bwd|return|[zb](to)?a|[zb](end)?';
const ahead = (what: string): string =>
  `(${FORWARD})?(link|circuit|port|line)?(${what})(${FORWARD})?`;
const back = (what: string): RegExp[] => whole(`(${BACK})(${what})|(${what})(${BACK})`);
/** A header that has the word in it, and nothing that makes it a different quantity. */
const mentions = (what: string): string =>
  `(?!.*(use|util|free|avail|spare|reserv|unit|percent|pct|${BACK.split('|', 3).join('|')})).*(${what}).*`;

const CAPACITY = 'capacity|cap|kapazita(e)?t|capacite|capacidade?|capacita';
const BANDWIDTH = 'bandwidth|bw|speed|bandbreite|debit|bandepassante|anchodebanda|velocidad';
const RATE = 'rate|bitrate|datarate|throughput';
const TRAFFIC = 'traffic|demand|volume|load|flow|trafic|trafico|verkehr|bedarf';
const DELAY =
  '(oneway|prop|propagation)?(delay|latency|latenz|latence|latencia|delai|retardo|laufzeit)|owd';
const METRIC =
  '(ospf|igp|isis|routing)?(metric|metrik|metrique|metrica)|(ospf|igp|isis)(cost|weight|kosten)';
const COST = 'cost|kosten|cout|coste';
const LAT = 'lat|latitude|breite|breitengrad|latitud';
const LON = 'lon|lng|long|longitude|la(e)?ngengrad|longitud';

const ENDS = {
  from: { label: 'From', headers: [...end(FROM), ...whole(`(${DEVICE}|${SITE})(name)?`)] },
  to: { label: 'To', headers: end(TO) },
};

const LINK_FIELDS = {
  ...ENDS,
  id: { label: 'Link id', headers: whole('(link|circuit|edge)?id', '(link|circuit)(name)?|name') },
  capacity: {
    label: 'Capacity',
    measure: 'rate',
    headers: whole(
      `linkspeedraw|${ahead(CAPACITY)}`,
      ahead(BANDWIDTH),
      mentions('capacity|bandwidth|speed'),
      ahead(RATE),
    ),
  },
  unit: {
    label: 'Unit of capacity',
    headers: whole('(capacity|bandwidth|speed|bw)?units?|einheit'),
  },
  delay: {
    label: 'Delay',
    measure: 'time',
    headers: whole(ahead(DELAY), mentions('delay|latency')),
  },
  roundTrip: {
    label: 'Round-trip time',
    measure: 'time',
    headers: whole('(avg|mean|min)?(rtt|rtd|ping|roundtrip)(time|delay|latency)?|latencyrtt'),
  },
  metric: {
    label: 'Metric',
    measure: 'number',
    headers: whole(ahead(METRIC), ahead(COST), '(link|edge)?weight|gewicht'),
  },
  length: {
    label: 'Length',
    measure: 'length',
    headers: whole(
      '(link|fib(er|re)|route)?(length|distance|dist|len|la(e)?nge|entfernung|longueur)',
    ),
  },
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
  buffer: { label: 'Buffer (packets)', measure: 'number', headers: whole('buffer(packets)?') },
  direction: { label: 'Direction', headers: whole('direction|directed') },
  text: { label: 'Text with a speed', headers: whole('(link|edge)?label|linkspeedtext') },
  fromLabel: { label: 'From: name', headers: atEnd(FROM, 'label') },
  fromLat: { label: 'From: latitude', measure: 'number', headers: atEnd(FROM, LAT) },
  fromLon: { label: 'From: longitude', measure: 'number', headers: atEnd(FROM, LON) },
  fromX: { label: 'From: x', measure: 'number', headers: atEnd(FROM, 'x') },
  fromY: { label: 'From: y', measure: 'number', headers: atEnd(FROM, 'y') },
  toLabel: { label: 'To: name', headers: atEnd(TO, 'label') },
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
      `(?!.*(id|name|class|type|unit)$).*(${TRAFFIC}).*`,
      `${BANDWIDTH}|value|amount|size|peak|average|avg|mean|busyhour`,
    ),
  },
  unit: { label: 'Unit of rate', headers: whole(`(${TRAFFIC}|rate)?units?|einheit`) },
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
