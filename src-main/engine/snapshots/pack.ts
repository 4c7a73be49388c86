import { ByteWriter } from './bytes.ts';
import { Code, Header, HEADER_BYTES, MAX_INTEGER, VIEWS, type Image } from './format.ts';
import { refusal, whyNotData } from './refusal.ts';
import { Shape, type Fields } from './shapes.ts';

/** A code and a double. */
const MAX_VALUE_BYTES = 9;

const VIEW_PLACES = new Map(VIEWS.map((View, place) => [View.prototype as unknown, place]));

/**
 * Packs all that the roots reach. Throws if it meets anything that is not data. `externals` are left
 * out, and whoever unpacks says what takes the place of each.
 */
export function pack(roots: Record<string, object>, externals: readonly object[]): Image {
  return new Packer(roots, externals).pack();
}

class Packer {
  private readonly roots: Record<string, object>;
  private readonly externals: readonly object[];
  /** In the order met, which is the order of their records. */
  private readonly ids = new Map<unknown, number>();
  private readonly constants: unknown[] = [];
  private readonly image = new ByteWriter();

  constructor(roots: Record<string, object>, externals: readonly object[]) {
    this.roots = roots;
    this.externals = externals;
  }

  pack(): Image {
    const { image, constants } = this;
    // The externals get the first ids, so that a record's id says whether it is one.
    for (const external of this.externals) this.idOf(external);
    const externalCount = this.ids.size;
    const roots = Object.entries(this.roots).map(([name, root]) => [name, this.idOf(root)]);
    const starts: number[] = [];
    for (const value of this.ids.keys()) {
      const start = image.length;
      image.reserve(HEADER_BYTES + 4 * MAX_VALUE_BYTES);
      image.length += HEADER_BYTES;
      const header = starts.length < externalCount ? this.writeExternal(value) : this.write(value);
      image.bytes[start] = header;
      image.bytes[start + 1] = header >> 8;
      image.bytes[start + 2] = header >> 16;
      starts.push(start);
    }
    return {
      bytes: image.finish(),
      starts: new Uint32Array(starts),
      constants,
      roots: Object.fromEntries(roots),
    };
  }

  private idOf(value: unknown): number {
    const { ids } = this;
    let id = ids.get(value);
    if (id === undefined) ids.set(value, (id = ids.size));
    return id;
  }

  private writeExternal(value: unknown): number {
    this.image.whole(this.externals.indexOf(value as object));
    return Header.external;
  }

  /** Gives the record's header. */
  private write(value: unknown): number {
    const { image } = this;
    if (typeof value === 'function') throw refusal(this.roots, this.externals, value);
    if (Object.isFrozen(value)) {
      image.whole(this.constants.push(value) - 1);
      return Header.constant;
    }
    const prototype = Object.getPrototypeOf(value);
    if (prototype === Array.prototype) return this.writeArray(value as unknown[]);
    if (prototype === Map.prototype) {
      const map = value as Map<unknown, unknown>;
      image.whole(2 * map.size);
      for (const [key, each] of map) {
        this.writeValue(key);
        this.writeValue(each);
      }
      return Header.map;
    }
    if (prototype === Set.prototype) {
      image.whole((value as Set<unknown>).size);
      for (const each of value as Set<unknown>) this.writeValue(each);
      return Header.set;
    }
    if (prototype === ArrayBuffer.prototype) {
      const bytes = new Uint8Array(value as ArrayBuffer);
      image.whole(bytes.length);
      image.reserve(bytes.length);
      image.append(bytes);
      return Header.buffer;
    }
    const place = ArrayBuffer.isView(value) ? VIEW_PLACES.get(prototype) : undefined;
    if (place === undefined) return this.writeFields(value as Fields, prototype);
    const view = value as ArrayBufferView & { length?: number };
    image.whole(place);
    image.whole(view.byteOffset);
    image.whole(view.length ?? view.byteLength);
    this.writeValue(view.buffer);
    return Header.view;
  }

  private writeArray(array: readonly unknown[]): number {
    const { image } = this;
    const { length } = array;
    let header: number = Header.integers;
    image.whole(length);
    image.reserve(MAX_VALUE_BYTES * length);
    for (let index = 0; index < length; index++) {
      const element = array[index];
      if (typeof element === 'number') {
        if (!this.writeNumber(element) && header === Header.integers) header = Header.numbers;
        continue;
      }
      header = Header.array;
      if (element !== undefined || index in array) this.writeValue(element);
      else image.whole(Code.hole);
    }
    return header;
  }

  private writeFields(object: Fields, prototype: object | null): number {
    let shape = Shape.of(prototype);
    for (const key in object) {
      if (!Object.prototype.hasOwnProperty.call(object, key)) continue;
      shape = shape.with(key);
      this.writeValue(object[key]);
    }
    if (shape.header !== undefined) return shape.header;
    if (whyNotData(object)) throw refusal(this.roots, this.externals, object);
    return shape.register(object);
  }

  private writeValue(value: unknown): void {
    const { image } = this;
    image.reserve(MAX_VALUE_BYTES);
    if (typeof value === 'number') this.writeNumber(value);
    else if (value === undefined) image.whole(Code.undefined);
    else if (value === null) image.whole(Code.null);
    else if (typeof value === 'boolean') image.whole(value ? Code.true : Code.false);
    else image.whole(Code.firstId + 2 * this.idOf(value));
  }

  /** Gives true if it is written as an integer. */
  private writeNumber(value: number): boolean {
    const { image } = this;
    const integer = value | 0;
    if (integer >= -1 && integer < MAX_INTEGER && Object.is(integer, value)) {
      image.whole(Code.firstInteger + 2 * (integer + 1));
      return true;
    }
    image.whole(Code.double);
    image.double(value);
    return false;
  }
}
