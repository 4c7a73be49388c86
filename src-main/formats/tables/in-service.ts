// An inventory also lists what carries no traffic: planned circuits, console and power cables.
import { quote } from '../../model/errors.ts';
import type { Warn } from '../draft.ts';
import { count, some } from '../wording.ts';
import { hasValue, NO, YES } from './cells.ts';
import { indexesOf, type Cell, type Row, type Table } from './table.ts';

const NOT_IN_SERVICE =
  /^(?!(planned|pending|to be) (for )?(maint|upgrad|disconn|decom|ceas|cancel|remov|retir|terminat))(plan|propos|future|awaiting|not yet|pre.?prod|quoted|requested|installing|design|order|on order|pending|provisioning|deprov|decom|retir|remov|delet|cancel|ceas|terminated|disconnect|not (connected|installed|in (service|use))|staged|reserved|draft|dismantl|obsolete|unused|spare|abandon|expired|(under|in) (construction|build|planning|progress|delivery)|to be |geplant|stillgelegt|abgebaut|gekündigt|prévu|planifi|résilié|previsto)/i;
const DOWN =
  /^(stand-?by|(admin\w* |err-?|link |lower ?layer ?)?(down|disabled?)|offline|inactive|inaktiv|inactif|shut|fail|fault|broken|notconnect|notpresent|suspend|(in |under )?maintenance|out of service|oos$|false$|no?$|0$|nein$|non$)|\/down$/i;
const UP =
  /^(up|active|aktiv|actif|activo|connected|live|in[ -]?(service|use|betrieb|production)|en service|production|operational|online|enabled|installed|provisioned|deployed|commissioned|existing|ok|full|established|working|true|y(es)?$|1$|x$|ja$|oui$)/i;

const NO_TRAFFIC_KIND =
  /^(dcim\W*)?((ac|dc|serial|rj-?45|usb)\W)?(console|power|konsole|strom|alimentation|kvm|usb|rs.?232|rollover|oob|out.of.band|management|mgmt)\W?(server)?\W?(port|outlet|feed|cable|kabel|cord|supply|link|connection)?s?( \(.*\)| - .*|, .*)?$/i;
const NO_TRAFFIC_PORT =
  /^(con(sole)?|aux|psu?|pem|pwr|power|outlet|inlet)\W?(server|supply)?\W?(port|outlet)?\W?([a-d]|\d[\d/]*)?( \(.*\))?$|\b(console|power supply|psu)\b/i;
const MANAGEMENT_PORT = /^(mgmt|management|fxp|idrac|ilo|ipmi|bmc)(eth)?\W?(\d[\w/.]*)?$/i;
/** A drawing's label that says no more than that, and perhaps a speed. */
const NO_TRAFFIC_LABEL =
  /^(\d[\w./]*( ?[kmgt][\w/]*)?\W+)?(planned|proposed|future|decommissioned|console|power)\W*$|^(planned|proposed|future)\W+\d[\w./]*( ?[kmgt][\w/]*)?\W*$/i;
const PANEL_PORT = /(front|rear)\W?port/i;

const wordsOf = (cell: Cell): string => `${cell ?? ''}`.replaceAll('_', ' ');

/** A kind of cable or port that changes what the row is. */
export function isTellingKind(cell: Cell): boolean {
  return (
    typeof cell === 'string' &&
    [NO_TRAFFIC_KIND, PANEL_PORT, /circuit\W?termination/i].some((kind) => kind.test(wordsOf(cell)))
  );
}

export function isConsoleOrPower(cell: Cell): boolean {
  return (
    typeof cell === 'string' && /console|power/i.test(cell) && NO_TRAFFIC_KIND.test(wordsOf(cell))
  );
}

export function isPlannedOrGone(cell: Cell): boolean {
  return (
    typeof cell === 'string' &&
    /^(planned|proposed|future|decommission(ed|ing)|retired|cancell?ed|geplant)$/i.test(cell)
  );
}

/** The cell's words. A yes in a column called "Planned" or "Disabled" is that word. */
function statusOf(cell: Cell, header: string): string {
  const word = header.replace(/^is[ _]?/i, '');
  if (/^in.?service/i.test(word) && NO.test(`${cell}`) && DOWN.test(`${cell}`))
    return 'not in service';
  if (!NOT_IN_SERVICE.test(word) && !DOWN.test(word)) return wordsOf(cell);
  if (YES.test(`${cell}`)) return word;
  return DOWN.test(`${cell}`) ? '' : wordsOf(cell);
}

/** The rows of links that exist, and may come back. */
export function rowsDown({ columns, rows }: Pick<Table, 'columns' | 'rows'>): Row[] {
  const statuses = indexesOf(columns, 'status');
  return rows.filter(({ cells }) =>
    statuses.some((index) => DOWN.test(statusOf(cells[index], columns[index].header))),
  );
}

/** The rows that carry traffic, or that are only down if `keepDown` is set. */
export function rowsInService({ columns, rows }: Table, keepDown: boolean, warn: Warn): Row[] {
  const statuses = indexesOf(columns, 'status');
  const kinds = indexesOf(columns, 'kind');
  const textOf = (cells: Cell[], index: number): string =>
    statuses.includes(index)
      ? statusOf(cells[index], columns[index].header)
      : wordsOf(cells[index]);
  const leaveOut = (given: Row[], indexes: number[], pattern: RegExp, what: string): Row[] => {
    if (indexes.length === 0) return given;
    const out: string[] = [];
    const kept = given.filter(({ place, cells }) => {
      const index = indexes.find((each) => pattern.test(textOf(cells, each)));
      if (index !== undefined)
        out.push(`${place} (${quote(cells[index])} under ${quote(columns[index].header)})`);
      return index === undefined;
    });
    if (out.length > 0) {
      warn(
        `Left out ${count(out.length, 'row')} as ${what}: ${some(out)}. To keep such rows, leave that column out.`,
      );
    }
    return kept;
  };
  let kept = leaveOut(rows, statuses, NOT_IN_SERVICE, 'not in service');
  if (!keepDown) kept = leaveOut(kept, statuses, DOWN, 'inactive');
  kept = leaveOut(kept, kinds, NO_TRAFFIC_KIND, 'console, power or management cabling');
  const ports = indexesOf(columns, 'fromPort', 'toPort');
  kept = leaveOut(kept, ports, NO_TRAFFIC_PORT, 'console or power cabling');
  kept = leaveOut(kept, ports, MANAGEMENT_PORT, 'management cabling');
  // The Topology Zoo's "LinkLabel" is not among them, since its planned links are kept.
  const labels = indexesOf(columns, 'text').filter((at) => /^label$/i.test(columns[at].header));
  kept = leaveOut(kept, labels, NO_TRAFFIC_LABEL, 'carrying no traffic');
  if (statuses.length + kinds.length === 0) return kept;

  const unknown = new Set(
    kept.flatMap(({ cells }) =>
      statuses
        .map((index) => textOf(cells, index))
        .filter((word) => word !== '' && hasValue(word) && !UP.test(word) && !DOWN.test(word)),
    ),
  );
  if (unknown.size > 0)
    warn(`Took rows with the status ${some([...unknown].map(quote))} as in service.`);
  const down = rowsDown({ columns, rows: kept }).map(({ place }) => place);
  if (down.length > 0)
    warn(`Put ${count(down.length, 'link')} on standby, as the status is down: ${some(down)}.`);
  const panels = kept.filter(({ cells }) =>
    kinds.some((index) => PANEL_PORT.test(`${cells[index]}`)),
  );
  if (panels.length > 0) {
    warn(
      `Took patch panels as routers: ${some(panels.map(({ place }) => place))}. ` +
        'To see through them, export the connections of interfaces instead of the cables.',
    );
  }
  return kept;
}
