import { ByteWriter } from './bytes.ts';
import { Code, Header, HEADER_BYTES, MAX_INTEGER, VIEWS, type Delta } from './format.ts';
import { refusal, whyNotData } from './refusal.ts';
import { Shape, type Fields } from './shapes.ts';

/** A code and a double. */
const MAX_VALUE_BYTES = 9;

const VIEW_PLACES = new Map(VIEWS.map((View, place) => [View.prototype as unknown, place]));

/**
 * Packs a graph of objects into bytes, again and again as it changes. An object keeps its id from
 * one time to the next, so only the records that have changed need to be stored.
 */
export class Packer {
  private readonly externals: readonly object[];
  private readonly ids = new Map<unknown, number>();
  private readonly freeIds: number[] = [];
  /** These are by id. A new object's record has length 0 in the image before. */
  private readonly values: unknown[] = [];
  private readonly reachedIn: number[] = [];
  private readonly starts: number[] = [];
  private readonly lengths: number[] = [];
  /** The header of a record that is the same each time; otherwise −1. */
  private readonly fixed: number[] = [];
  private pass = 0;
  private pending: number[] = [];
  private roots: Record<string, object> = {};
  /** Every record, as it is now and as it was the time before. */
  private image = new ByteWriter();
  private before = new ByteWriter();

  /** `externals` are left out, and whoever unpacks says what takes the place of each. */
  constructor(externals: readonly object[]) {
    this.externals = externals;
  }

  /** Throws if it meets anything that is not data. The packer is then of no more use. */
  pack(roots: Record<string, object>): Delta {
    [this.image, this.before] = [this.before, this.image];
    const { image, pending, starts, lengths } = this;
    image.length = 0;
    this.pass++;
    this.roots = roots;
    const rootIds = Object.entries(roots).map(([name, root]) => [name, this.reach(root)]);
    const changed = new ByteWriter();
    const constants = new Map<number, unknown>();
    for (let id = pending.pop(); id !== undefined; id = pending.pop()) {
      const start = image.length;
      this.writeRecord(id);
      const length = image.length - start;
      if (length !== lengths[id] || !this.same(start, starts[id], length)) {
        changed.entry(id, image.bytes, start, length);
        if (this.fixed[id] === Header.constant) constants.set(id, this.values[id]);
      }
      starts[id] = start;
      lengths[id] = length;
    }
    this.forgetUnreached();
    return {
      bytes: changed.finish(),
      constants,
      roots: Object.fromEntries(rootIds),
      idCount: this.values.length,
    };
  }

  /** Gives a value's id, and sees to it that its record is written. */
  private reach(value: unknown): number {
    const id = this.ids.get(value) ?? this.admit(value);
    if (this.reachedIn[id] !== this.pass) {
      this.reachedIn[id] = this.pass;
      this.pending.push(id);
    }
    return id;
  }

  private admit(value: unknown): number {
    const id = this.freeIds.pop() ?? this.values.length;
    this.ids.set(value, id);
    this.values[id] = value;
    this.reachedIn[id] = this.starts[id] = this.lengths[id] = 0;
    if (this.externals.includes(value as object)) this.fixed[id] = Header.external;
    else if (typeof value === 'function') throw refusal(this.roots, this.externals, value);
    else this.fixed[id] = Object.isFrozen(value) ? Header.constant : -1;
    return id;
  }

  private forgetUnreached(): void {
    const { values, reachedIn, pass } = this;
    for (let id = 0; id < values.length; id++) {
      if (reachedIn[id] !== pass - 1 || values[id] === undefined) continue;
      this.ids.delete(values[id]);
      values[id] = undefined;
      this.freeIds.push(id);
    }
  }

  private writeRecord(id: number): void {
    const { image } = this;
    const value = this.values[id] as object;
    const start = image.length;
    image.reserve(HEADER_BYTES + 4 * MAX_VALUE_BYTES);
    image.length += HEADER_BYTES;
    let header = this.fixed[id];
    if (header === Header.external) image.whole(this.externals.indexOf(value));
    else if (header !== Header.constant) header = this.writeContents(value);
    image.bytes[start] = header;
    image.bytes[start + 1] = header >> 8;
    image.bytes[start + 2] = header >> 16;
  }

  /** Gives the record's header. */
  private writeContents(value: object): number {
    const { image } = this;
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
      image.append(bytes, 0, bytes.length);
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
    this.image.whole(array.length);
    for (let index = 0; index < array.length; index++) {
      const element = array[index];
      if (element !== undefined || index in array) this.writeValue(element);
      else {
        this.image.reserve(1);
        this.image.whole(Code.hole);
      }
    }
    return Header.array;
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
    if (typeof value === 'number') {
      if ((value | 0) === value && value >= -1 && value < MAX_INTEGER && !Object.is(value, -0)) {
        image.whole(Code.firstInteger + 2 * ((value | 0) + 1));
      } else {
        image.whole(Code.double);
        image.double(value);
      }
    } else if (value === undefined) image.whole(Code.undefined);
    else if (value === null) image.whole(Code.null);
    else if (typeof value === 'boolean') image.whole(value ? Code.true : Code.false);
    else image.whole(Code.firstId + 2 * this.reach(value));
  }

  private same(start: number, startBefore: number, length: number): boolean {
    const now = this.image.view;
    const then = this.before.view;
    let at = 0;
    for (; at + 4 <= length; at += 4) {
      if (now.getInt32(start + at, true) !== then.getInt32(startBefore + at, true)) return false;
    }
    for (; at < length; at++) {
      if (now.getUint8(start + at) !== then.getUint8(startBefore + at)) return false;
    }
    return true;
  }
}
