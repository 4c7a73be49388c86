// Where a header leaves doubt, the values below it say what the column holds.
import { isAddressOrPrefix } from '../../model/destinations.ts';
import {
  DESTINATION_HEADERS,
  END_HEADERS,
  FIELDS,
  NAMES_DEVICE,
  PORTS_AS_ENDS,
  UNIT_FIELDS,
  type Field,
  type Measure,
  type TableKind,
} from './fields.ts';
import { isConsoleOrPower, isPlannedOrGone, isTellingKind } from './in-service.ts';
import { readNumber } from './numbers.ts';
import { isPortName, mayBePort, splitEnd } from './ports.ts';
import { isAnyUnit, rateUnitIn, speedInText, standardUnit } from './quantities.ts';
import { isTimestamp } from './samples.ts';
import { mostly, type Cell, type Column, type Row } from './table.ts';

/** A column while its table is being mapped. */
export interface ColumnProfile {
  column: Column;
  index: number;
  keys: string[];
  values: (string | number)[];
  /** It has not been given a field, nor been left out by the user. */
  open: boolean;
}

type Assign = (each: ColumnProfile | undefined, field: Field) => void;

export function holder(seen: readonly ColumnProfile[], field: Field): ColumnProfile | undefined {
  return seen.find(({ column }) => column.field === field);
}

const PORT_NAMES = "ports' names";

const isPlainNumber = (cell: Cell): boolean => readNumber(cell)?.unit === '';

function isMoney(cell: Cell): boolean {
  return (
    typeof cell === 'string' &&
    /\p{Sc}|(?<![a-z])(eur|usd|gbp|chf|jpy|cny|inr|aud|cad|sek|nok|dkk|pln|brl|euros?|kr)(?![a-z])|円|元/iu.test(
      cell,
    )
  );
}

/** Of the columns that could be a link's ends, a pair that names routers in the same way. */
export function findEnds(seen: readonly ColumnProfile[], assign: Assign): void {
  const [froms, tos] = (['from', 'to'] as const).map((side) => {
    const held = holder(seen, side);
    if (held) return [{ each: held, rank: 0 }];
    return seen.flatMap((each) => {
      const matches = (header: RegExp): boolean => each.keys.some((key) => header.test(key));
      const rank = END_HEADERS[side].findIndex(matches);
      if (!each.open) return [];
      if (rank < 0) {
        const withRouters = PORTS_AS_ENDS[side].some(matches) && mostly(each.values, splitEnd);
        return withRouters ? { each, rank: END_HEADERS[side].length } : [];
      }
      // "From" and "To" may bound an interval of time.
      if (mostly(each.values, isTimestamp)) return { each, rank: rank + 1000 };
      if (each.keys[0] === side || !mostly(each.values, isPortName)) return { each, rank };
      each.column.holds = PORT_NAMES;
      // Where no other column has the routers, they may be called "eth1", or "sw1/1" under "Device".
      const isSlotted = mostly(each.values, (value) => `${value}`.includes('/'));
      return !isSlotted || NAMES_DEVICE.test(each.keys[0]) ? { each, rank: rank + 500 } : [];
    });
  });
  const numbered = new Set(
    [...froms, ...tos].filter(({ each }) => mostly(each.values, isPlainNumber)),
  );
  const pairs = froms.slice(0, 20).flatMap((from) =>
    tos.slice(0, 20).flatMap((to) => {
      const unlike = numbered.has(from) !== numbered.has(to);
      return from.each === to.each
        ? []
        : { from, to, doubt: from.rank + to.rank + 100 * Number(unlike) };
    }),
  );
  const [best] = pairs.sort((a, b) => a.doubt - b.doubt);
  assign((best?.from ?? froms[0])?.each, 'from');
  assign((best?.to ?? tos[0])?.each, 'to');
  // Cisco's tables of neighbours call the neighbour "Device ID".
  if (seen.some(({ keys }) => /^local(int|port)/.test(keys[0] ?? ''))) {
    assign(
      seen.find(({ keys, open }) => open && /^(deviceid|sys(tem)?name)$/.test(keys[0] ?? '')),
      'to',
    );
  }
}

/** A column of addresses or prefixes, for traffic that has no column of receiving routers. */
export function findDestinations(seen: readonly ColumnProfile[], assign: Assign): void {
  const candidates = seen.filter(
    ({ open, values }) => open && values.some((value) => isAddressOrPrefix(`${value}`)),
  );
  const [best] = DESTINATION_HEADERS.flatMap((header) =>
    candidates.filter(({ keys }) => keys.some((key) => header.test(key))),
  );
  assign(best, 'to');
}

/** Whether each router has one value in the column, as it has one name and not one port. */
function isOnePerRouter(
  each: ColumnProfile,
  end: ColumnProfile | undefined,
  rows: readonly Row[],
): boolean {
  const values = new Map<Cell, Cell>();
  return rows.slice(0, 200).every(({ cells }) => {
    const [router, value] = [cells[end?.index ?? -1], cells[each.index]];
    if (value === undefined) return true;
    return (values.get(router) ?? values.set(router, value).get(router)) === value;
  });
}

/**
 * Nothing if the column's values fit the field that its header suggests. Otherwise what they are
 * instead, or "" if that is not worth telling.
 */
export function mismatchOf(
  field: Field,
  each: ColumnProfile,
  seen: readonly ColumnProfile[],
  rows: readonly Row[],
): string | undefined {
  const { values, keys } = each;
  const [, side, part] = /^(from|to)(Label|Port)$/.exec(field) ?? [];
  const namesRouter = (): boolean => {
    const end = holder(seen, side as Field);
    // Beside a number, "P1" is the router's name. Beside a name, it is a port.
    const isPort = mostly(end?.values ?? [], isPlainNumber) ? isPortName : mayBePort;
    return !mostly(values, isPort) && isOnePerRouter(each, end, rows);
  };
  if (part === 'Label') {
    const isOwn = keys[0] === `${side}label` && holder(seen, side as Field)?.keys[0] === side;
    return isOwn || namesRouter() ? undefined : '';
  }
  if (part === 'Port') {
    // "Interface" may be a kind of port, such as 10GE or SFP+.
    const isKind = (value: Cell): boolean => !/\d/.test(`${value}`) || isSpeed(value);
    const isName = /(name|label)$/.test(keys[0]) && !/port|int|if/.test(keys[0]) && namesRouter();
    return values.every(isKind) || isName ? '' : undefined;
  }
  if (/metric$/i.test(field)) {
    const hasCurrency = seen.some((other) =>
      /^(currency|wahrung|devise|moneda)$/.test(other.keys[0] ?? ''),
    );
    const isPrice = hasCurrency && /^(cost|kosten|cout|coste)$/.test(keys[0]);
    if (isPrice || values.some(isMoney)) return 'money';
    // "IGP" may name the protocol, and "OSPF" an area.
    return /^(ospf|igp|isis)$/.test(keys[0]) && !mostly(values, isPlainNumber) ? '' : undefined;
  }
  if (field === 'kind')
    return rows.some(({ cells }) => isTellingKind(cells[each.index])) ? undefined : '';
  if (/capacity$/i.test(field)) return mostly(values, isPortName) ? PORT_NAMES : undefined;
  if (field === 'time')
    return rows.some(({ cells }) => cells[each.index] !== values[0]) ? undefined : '';
  return undefined;
}

function isSpeed(value: Cell): boolean {
  return !isPortName(value) && speedInText(`${value}`) !== undefined;
}

const UNIT_WORD = /^(?:(.*?)(?:units?|uom|einheit|unite|unidad)(?:of)?(.*?))\d*$/;

/** Gives each column of units to the quantity that its header names, or else that it stands by. */
export function findUnits(seen: readonly ColumnProfile[], kind: TableKind, assign: Assign): void {
  const quantities = seen.flatMap(({ column: { field }, index, keys }) => {
    const spec = field && FIELDS[kind].get(field);
    const unitField = spec?.measure && UNIT_FIELDS[spec.measure];
    if (!spec?.measure || !unitField || !FIELDS[kind].has(unitField)) return [];
    return { index, keys, headers: spec.headers, measure: spec.measure, unitField };
  });
  for (const each of seen) {
    if (!each.open || each.values.length === 0 || mostly(each.values, isPlainNumber)) continue;
    const [named, before, after] = UNIT_WORD.exec(each.keys.at(-1) ?? '') ?? [];
    const of = `${before ?? ''}${after ?? ''}`.replace(/^measure(ment)?$/, '');
    const fits = (measure: Measure): boolean =>
      each.values.some((value) => standardUnit(measure, `${value}`));
    const beside = quantities.find(({ index }) => index === each.index - 1);
    let owner: typeof beside;
    if (named === undefined) {
      const texts = each.values.map(String);
      const allUnits =
        texts.every(isAnyUnit) &&
        (each.keys[0] === `column${each.index + 1}` || texts.some((text) => text.length > 1));
      // "Mbps" is a unit wherever it stands, while "MI" and "NS" may be states.
      const rate = texts.every(rateUnitIn)
        ? quantities.find(({ measure }) => measure === 'rate')
        : undefined;
      owner = beside && allUnits && fits(beside.measure) ? beside : allUnits ? rate : undefined;
    } else if (of !== '') {
      owner = quantities.find(
        ({ keys, headers }) => keys[0]?.includes(of) || headers.some((header) => header.test(of)),
      );
    } else {
      const nearest = [
        ...quantities.filter(({ index }) => index < each.index).reverse(),
        ...quantities,
      ];
      const followsOther = !beside && mostly(seen[each.index - 1]?.values ?? [], isPlainNumber);
      // A unit that fits nothing still goes to its quantity, to be refused there.
      owner =
        nearest.find(({ measure }) => fits(measure)) ??
        beside ??
        (followsOther ? undefined : nearest.find(({ measure }) => measure === 'rate'));
    }
    if (owner) assign(each, owner.unitField);
  }
}

/** Headers under which "Planned" and "Power" are not said of the link itself. */
const ABOUT_OTHER =
  /upgrade|backup|protect|migrat|mainten|customer|tenant|owner|provider|carrier|site|city|room/;

/** Takes a column that says "console" or "planned", under almost any header, for what it is. */
export function findKindsAndStatus(
  seen: readonly ColumnProfile[],
  rows: readonly Row[],
  assign: Assign,
): void {
  for (const each of seen.filter(({ open, values }) => open && !mostly(values, isPlainNumber))) {
    if (ABOUT_OTHER.test(each.keys[0] ?? '')) continue;
    if (rows.some(({ cells }) => isConsoleOrPower(cells[each.index]))) assign(each, 'kind');
    else if (rows.some(({ cells }) => isPlannedOrGone(cells[each.index]))) assign(each, 'status');
  }
}

/** Dates of the row's own life, at which nothing was measured. */
const NOT_A_SAMPLE =
  /creat|updat|modif|chang|install|order|due|expir|terminat|contract|service|since|until|ready|rfs|uptime|hold|duration|age$|first|last(?!poll|sampl|measur)/;

/** Unix time and "3/5/24", which are times only under a header that speaks of measuring. */
const PLAIN_TIME = /^1\d{9}(\d{3})?$|^\d\d?[./]\d\d?[./]\d\d$/;
const MEASURED = /poll|sampl|measur|collect|observ|record|clock|stamp|time|taken|when/;

/** Takes a column of dates or times, under whatever header, as the time of a sample. */
export function findTimes(seen: readonly ColumnProfile[], assign: Assign): void {
  if (seen.some(({ column }) => column.field === 'time')) return;
  const dated = seen.find(
    ({ open, keys: [key = ''], values }) =>
      open &&
      !NOT_A_SAMPLE.test(key) &&
      mostly(
        values,
        (value) => isTimestamp(value) || (MEASURED.test(key) && PLAIN_TIME.test(`${value}`)),
      ),
  );
  assign(dated, 'time');
}
