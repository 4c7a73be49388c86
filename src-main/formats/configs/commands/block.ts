// What the lines of a configuration come to, once later ones have replaced or removed earlier ones.
import type { Values } from './pattern.ts';

export class Statement {
  readonly values: Values;
  /** The file and the line. */
  readonly place: string;
  /** The line began with "no". */
  readonly negated: boolean;
  /** The lines under it. */
  block = new Block();

  constructor(values: Values, place: string, negated = false) {
    this.values = values;
    this.place = place;
    this.negated = negated;
  }

  /** A value that the command's syntax requires. */
  text(name: string): string {
    return this.values[name] ?? '';
  }

  number(name: string): number | undefined {
    return this.has(name) ? Number(this.values[name]) : undefined;
  }

  has(name: string): boolean {
    return this.values[name] !== undefined;
  }
}

export class Block {
  /** By command and key, in the order of their last mention. */
  private readonly statements = new Map<string, Map<string, Statement>>();

  /** A statement takes the place of one with the same key, and keeps the lines under that. */
  put(command: string, keys: readonly string[], statement: Statement): void {
    if (statement.negated) this.remove(command, keys, statement.values);
    const known = this.statements.get(command) ?? new Map<string, Statement>();
    const key = keys.map((name) => statement.text(name)).join('\n');
    statement.block = known.get(key)?.block ?? statement.block;
    known.delete(key);
    this.statements.set(command, known.set(key, statement));
  }

  /** Removes the statements that agree with as much of the key as is given. */
  remove(command: string, keys: readonly string[], given: Values): void {
    const known = this.statements.get(command);
    for (const [key, { values }] of known ?? []) {
      if (keys.every((name) => (given[name] ?? values[name]) === values[name])) known?.delete(key);
    }
  }

  /** The statements in force. */
  all(command: string): Statement[] {
    return this.said(command).filter(({ negated }) => !negated);
  }

  /** The last word on it, unless that turns it off. */
  get(command: string): Statement | undefined {
    return this.isOn(command) ? this.said(command).at(-1) : undefined;
  }

  /** With those that turn something off. */
  said(command: string): Statement[] {
    return [...(this.statements.get(command)?.values() ?? [])];
  }

  /** Undefined if the configuration leaves it at its default. */
  isOn(command: string): boolean | undefined {
    const last = this.said(command).at(-1);
    return last && !last.negated;
  }

  /** The statements that have a value of this name, in a block for each. */
  splitBy(name: string, keyOf = (value: string): string => value): Map<string, Block> {
    const blocks = new Map<string, Block>();
    for (const [command, known] of this.statements) {
      for (const [key, statement] of known) {
        if (!statement.has(name)) continue;
        const value = keyOf(statement.text(name));
        const block = blocks.get(value) ?? new Block();
        const own = block.statements.get(command) ?? new Map<string, Statement>();
        blocks.set(value, block);
        block.statements.set(command, own.set(key, statement));
      }
    }
    return blocks;
  }

  /** This block's statements after those of another, which they thus override. */
  over(inherited: Block | undefined): Block {
    const merged = new Block();
    for (const [command, known] of [...(inherited?.statements ?? []), ...this.statements]) {
      const earlier = [...(merged.statements.get(command) ?? [])];
      merged.statements.set(command, new Map([...earlier, ...known]));
    }
    return merged;
  }

  /** The place of one of its statements. */
  get place(): string | undefined {
    return [...this.statements.values()].flatMap((known) => [...known.values()]).at(0)?.place;
  }
}
