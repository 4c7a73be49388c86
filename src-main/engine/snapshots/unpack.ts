import { ByteReader } from './bytes.ts';
import { Code, Header, VIEWS, type Delta } from './format.ts';
import { Shape, type Fields } from './shapes.ts';

/**
 * Rebuilds roots of a graph as it was at the last of `deltas`. Only what they reach is made.
 * `externals` take the places of those that the packer left out.
 */
export function unpack<Roots, Name extends keyof Roots & string>(
  deltas: readonly Delta[],
  names: readonly Name[],
  externals: readonly object[],
): Pick<Roots, Name> {
  const unpacker = new Unpacker(deltas, externals);
  const { roots } = deltas[deltas.length - 1];
  const made = names.map((name) => [name, unpacker.make(roots[name])]);
  unpacker.fillAll();
  return Object.fromEntries(made);
}

class Unpacker {
  private readonly deltas: readonly Delta[];
  private readonly readers: ByteReader[];
  private readonly externals: readonly object[];
  /** By id: the delta with its latest record, where that starts, and what has been made of it. */
  private readonly deltaOf: Int32Array;
  private readonly starts: Int32Array;
  private readonly made: unknown[];
  /** Objects are made empty and filled later, since they may refer to each other in a circle. */
  private readonly empty: number[] = [];

  constructor(deltas: readonly Delta[], externals: readonly object[]) {
    const idCount = Math.max(...deltas.map((delta) => delta.idCount));
    this.deltas = deltas;
    this.externals = externals;
    this.readers = deltas.map(({ bytes }) => new ByteReader(bytes));
    this.deltaOf = new Int32Array(idCount);
    this.starts = new Int32Array(idCount);
    this.made = new Array(idCount).fill(undefined);
    this.readers.forEach((reader, index) => {
      while (!reader.ended) {
        const id = reader.whole();
        const length = reader.whole();
        this.deltaOf[id] = index;
        this.starts[id] = reader.at;
        reader.at += length;
      }
    });
  }

  make(id: number): unknown {
    if (this.made[id] !== undefined) return this.made[id];
    const reader = this.readers[this.deltaOf[id]];
    const resumeAt = reader.at;
    reader.at = this.starts[id];
    const made = (this.made[id] = this.create(id, reader));
    reader.at = resumeAt;
    return made;
  }

  fillAll(): void {
    for (let id = this.empty.pop(); id !== undefined; id = this.empty.pop()) {
      const reader = this.readers[this.deltaOf[id]];
      reader.at = this.starts[id];
      this.fill(this.made[id], reader);
    }
  }

  private create(id: number, reader: ByteReader): unknown {
    const header = reader.header();
    switch (header) {
      case Header.constant:
        return this.deltas[this.deltaOf[id]].constants.get(id);
      case Header.external:
        return this.externals[reader.whole()];
      case Header.buffer: {
        const length = reader.whole();
        return reader.bytes.slice(reader.at, reader.at + length).buffer;
      }
      case Header.view: {
        const [place, offset, length] = [reader.whole(), reader.whole(), reader.whole()];
        return new VIEWS[place](this.value(reader) as ArrayBuffer, offset, length);
      }
    }
    this.empty.push(id);
    if (header === Header.array) return new Array(reader.whole());
    if (header === Header.map) return new Map();
    return header === Header.set ? new Set() : Shape.withHeader(header).create();
  }

  private fill(object: unknown, reader: ByteReader): void {
    const header = reader.header();
    if (header >= Header.firstShape) {
      for (const key of Shape.withHeader(header).keys) (object as Fields)[key] = this.value(reader);
      return;
    }
    const count = reader.whole();
    if (object instanceof Map) {
      for (let at = 0; at < count; at += 2) object.set(this.value(reader), this.value(reader));
    } else if (object instanceof Set) {
      for (let at = 0; at < count; at++) object.add(this.value(reader));
    } else {
      for (let at = 0; at < count; at++) {
        if (reader.bytes[reader.at] === Code.hole) reader.at++;
        else (object as unknown[])[at] = this.value(reader);
      }
    }
  }

  private value(reader: ByteReader): unknown {
    const code = reader.whole();
    if (code >= Code.firstInteger) {
      return code & 1
        ? this.make((code - Code.firstId) >> 1)
        : ((code - Code.firstInteger) >> 1) - 1;
    }
    if (code === Code.double) return reader.double();
    if (code === Code.undefined) return undefined;
    return code === Code.null ? null : code === Code.true;
  }
}
