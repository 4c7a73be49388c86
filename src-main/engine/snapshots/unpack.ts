import { ByteReader } from './bytes.ts';
import { Code, Header, VIEWS, type Image } from './format.ts';
import { Shape, type Fields } from './shapes.ts';

/**
 * Rebuilds some of an image's roots. Only what they reach is made, and a reference to a root that
 * is not named becomes undefined. `externals` take the places of those that were left out.
 */
export function unpack<Roots, Name extends keyof Roots & string>(
  image: Image,
  names: readonly Name[],
  externals: readonly object[],
): Pick<Roots, Name> {
  const { roots } = image;
  const omitted = Object.keys(roots).filter((name) => !names.includes(name as Name));
  const unpacker = new Unpacker(
    image,
    externals,
    omitted.map((name) => roots[name]),
  );
  const made = names.map((name) => [name, unpacker.make(roots[name])]);
  unpacker.fillAll();
  return Object.fromEntries(made);
}

const UNMADE = Symbol('unmade');

class Unpacker {
  private readonly image: Image;
  private readonly reader: ByteReader;
  private readonly externals: readonly object[];
  /** By id. */
  private readonly made: unknown[];
  /** Objects are made empty and filled later, since they may refer to each other in a circle. */
  private readonly empty: number[] = [];

  constructor(image: Image, externals: readonly object[], omitted: readonly number[]) {
    this.image = image;
    this.externals = externals;
    this.reader = new ByteReader(image.bytes);
    this.made = new Array(image.starts.length).fill(UNMADE);
    for (const id of omitted) this.made[id] = undefined;
  }

  make(id: number): unknown {
    const { reader, made } = this;
    if (made[id] !== UNMADE) return made[id];
    const resumeAt = reader.at;
    reader.at = this.image.starts[id];
    made[id] = this.create(id);
    reader.at = resumeAt;
    return made[id];
  }

  fillAll(): void {
    for (let id = this.empty.pop(); id !== undefined; id = this.empty.pop()) {
      this.reader.at = this.image.starts[id];
      this.fill(this.made[id]);
    }
  }

  private create(id: number): unknown {
    const { reader } = this;
    const header = reader.header();
    switch (header) {
      case Header.constant:
        return this.image.constants[reader.whole()];
      case Header.external:
        return this.externals[reader.whole()];
      // V8 keeps an array's numbers unboxed only if the code that makes it makes no other kind.
      case Header.integers: {
        const integers = new Array<number>(reader.whole());
        for (let at = 0; at < integers.length; at++) integers[at] = integerOf(reader.whole());
        return integers;
      }
      case Header.numbers: {
        const numbers = new Array<number>(reader.whole());
        for (let at = 0; at < numbers.length; at++) numbers[at] = this.value() as number;
        return numbers;
      }
      case Header.buffer: {
        const length = reader.whole();
        return reader.bytes.slice(reader.at, reader.at + length).buffer;
      }
      case Header.view: {
        const [place, offset, length] = [reader.whole(), reader.whole(), reader.whole()];
        return new VIEWS[place](this.value() as ArrayBuffer, offset, length);
      }
    }
    this.empty.push(id);
    if (header === Header.array) return new Array(reader.whole());
    if (header === Header.map) return new Map();
    return header === Header.set ? new Set() : Shape.withHeader(header).create();
  }

  private fill(object: unknown): void {
    const { reader } = this;
    const header = reader.header();
    if (header >= Header.firstShape) {
      for (const key of Shape.withHeader(header).keys) (object as Fields)[key] = this.value();
      return;
    }
    const count = reader.whole();
    if (object instanceof Map) {
      for (let at = 0; at < count; at += 2) object.set(this.value(), this.value());
    } else if (object instanceof Set) {
      for (let at = 0; at < count; at++) object.add(this.value());
    } else {
      for (let at = 0; at < count; at++) {
        if (reader.bytes[reader.at] === Code.hole) reader.at++;
        else (object as unknown[])[at] = this.value();
      }
    }
  }

  private value(): unknown {
    const code = this.reader.whole();
    if (code >= Code.firstInteger)
      return code & 1 ? this.make((code - Code.firstId) >> 1) : integerOf(code);
    if (code === Code.double) return this.reader.double();
    if (code === Code.undefined) return undefined;
    return code === Code.null ? null : code === Code.true;
  }
}

function integerOf(code: number): number {
  return ((code - Code.firstInteger) >> 1) - 1;
}
