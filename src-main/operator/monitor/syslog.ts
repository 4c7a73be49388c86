export interface SyslogLine {
  at: number;
  node: number;
  text: string;
}

const MAX_LINES = 25;

/** The latest lines that each router has logged. A central collector keeps them, so they outlive it. */
export class Syslog {
  /** By node, in order of time and then of arrival. */
  private readonly lines: (SyslogLine & { serial: number })[][];
  private added = 0;

  constructor(nodeCount: number) {
    this.lines = Array.from({ length: nodeCount }, () => []);
  }

  add(line: SyslogLine): void {
    const lines = this.lines[line.node];
    const place = lines.findLastIndex(({ at }) => at <= line.at) + 1;
    lines.splice(place, 0, { ...line, serial: this.added++ });
    if (lines.length > MAX_LINES) lines.shift();
  }

  /** Of one router, or of all. */
  latest(node?: number): readonly SyslogLine[] {
    if (node !== undefined) return this.lines[node];
    const all = this.lines.flat().sort((a, b) => a.at - b.at || a.serial - b.serial);
    return all.slice(-MAX_LINES);
  }
}
