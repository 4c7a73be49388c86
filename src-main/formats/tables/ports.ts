// Ports' names, which look like routers' names in one place and like speeds in another.
import type { Cell } from './table.ts';

/** Kinds of port that a plain number may follow. Others, such as "ge", need a slot as well. */
const KINDS = String.raw`[a-z\d]*ethernet|[a-z\d]*gig(?:abit)?e?|eth|ether|swp|ens|eno|enp|serial|port|ae|bond|lag|port-?channel|bundle-?ether|eth-trunk|vlan|tunnel|irb`;
const SLOTTED = String.raw`(?:(?:\d*[a-z]{1,25}(?:-(?:gig|ether)[a-z]*)?|[et][13] ) ?-?)?\d+(?:\/[a-z]{0,4}\d+)+|e\d+-\d+`;
const PORT_NAME = new RegExp(String.raw`^(?:(?:${KINDS})[ -]?\d+|${SLOTTED})(?:[.:]\d+)*$`, 'i');
/** Short names that are ports only where a port is expected. */
const SHORT_PORT =
  /^(?:e|et|g|gi|ge|xe|te|f|fa|fe|s|se|po|be|p|em|net|if|ix|sfp)[ -]?\d+(?:\.\d+)?$/i;
const MAX_PORT_CHARACTERS = 50;

export function isPortName(cell: Cell): boolean {
  return typeof cell === 'string' && cell.length <= MAX_PORT_CHARACTERS && PORT_NAME.test(cell);
}

/** Also a short name such as "e1" or "Po10", which could as well be a router's. */
export function mayBePort(cell: Cell): boolean {
  return isPortName(cell) || SHORT_PORT.test(`${cell}`);
}

/** Such a port is several cables, and may be listed once for each. */
export function isBundle(port: string): boolean {
  return /^(ae|po(rt-?channel)?|be|bundle\D*|bond|lag|eth-trunk)[ -]?\d/i.test(port);
}

/** The same for "Gi0/1", "Gig 0/1" and "GigabitEthernet0/1", and for Junos's "xe-0/0/1.0". */
export function portKey(port: string): string {
  const name = port.toLowerCase();
  if (!mayBePort(port)) return name;
  const [, kind, number] = /^(\d*[a-z][a-z-]*)? ?(.*?)(?:\.0)?$/.exec(name) ?? [];
  return `${kind?.replace(/^[a-z]/.test(kind) ? /(?<=^.).*/ : /\D+/, '') ?? ''} ${number}`;
}

/** Whether two spellings could name one port. LLDP may give a MAC address or a number for a name. */
export function comparable(a: string, b: string): boolean {
  const sort = (port: string): string => {
    if (mayBePort(port)) return 'name';
    if (/^([\da-f]{2,4}[.:-]){2,5}[\da-f]{2,4}$/i.test(port)) return 'address';
    return /^\d+$/.test(port) ? 'number' : 'text';
  };
  return sort(a) === sort(b);
}

/** "r1:Gi0/1", "r1[eth0]", "r1 (xe-0/0/1)" or "r1 Gi0/1" as the router and its port. */
export function splitEnd(cell: Cell): [router: string, port: string] | undefined {
  if (typeof cell !== 'string' || cell.length > 200 || isPortName(cell)) return undefined;
  const [, router, gap, opening, inside] = /^(.*\S)( ?)([[(])([^[\]()]+)[\])]$/.exec(cell) ?? [];
  if (inside !== undefined) {
    const isBatfish = gap === '' && opening === '[' && /^[a-z].*\d/i.test(inside);
    return isBatfish || isPortName(inside) ? [router, inside] : undefined;
  }
  for (const { 0: mark, index } of cell.matchAll(/ ?(?:::?|[|>@#/]) ?| - |[ ._-]/g)) {
    const port = cell.slice(index + mark.length);
    const isPort = mark.includes(':')
      ? mayBePort(port) || (/^\d{1,3}$/.test(port) && /^[^:]+:[^:]+$/.test(cell))
      : isPortName(port) && (!/^[ ._-]$/.test(mark) || /^(eth|swp)|\//i.test(port));
    if (index > 0 && isPort) return [cell.slice(0, index), port];
  }
  return undefined;
}

/** "E1.100", "E1:1", and the two ends in "E1 - E3". */
const ETHERNET_PORTS = /\bE\d+[.:]\d+|\bE\d+(?:, | ?(?:<?-+>?|to) ?| )E\d+\b(?!\/)/g;

/** A text without ports such as "E1/1", "T1 0/0/0" and "100GE1/0/3". "10/100M" is none. */
export function withoutPorts(text: string): string {
  return text
    .replace(ETHERNET_PORTS, ' ')
    .replace(
      /\b(?:(?:\d*GE|FE|GigE|[ET][13]) |\d*[a-z][a-z-]{0,25})\d+(?:\/\d+)+(?![\d/]| ?[kmg](?![a-z]{1,20} ?-?\d+\/))|\bE\d+-\d+\b|\b\d+GE\d+/gi,
      ' ',
    );
}
