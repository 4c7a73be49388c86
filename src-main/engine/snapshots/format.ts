// How a graph of objects is laid out in bytes. Each object, and each string, has an id and one
// record: a header of three bytes, then its values.

/** The records that differ from those of the deltas before it. The first delta holds them all. */
export interface Delta {
  /** For each record: its id, its length, and the record itself. */
  readonly bytes: Uint8Array;
  /** By id: what a `constant` record stands for. */
  readonly constants: ReadonlyMap<number, unknown>;
  /** The id of each root. */
  readonly roots: Readonly<Record<string, number>>;
  /** All ids so far are below this. */
  readonly idCount: number;
}

export const HEADER_BYTES = 3;

/** A record's header. From `firstShape` on it names a `Shape`, whose fields' values follow. */
export const Header = {
  /** A string or a frozen object, which is kept as it is. */
  constant: 0,
  /** Then its place among the objects that are left out. */
  external: 1,
  /** These three: a count of values, then the values. A map's keys and values alternate. */
  array: 2,
  map: 3,
  set: 4,
  /** Then a length, and the bytes. */
  buffer: 5,
  /** Then its place in `VIEWS`, an offset, a length, and the buffer as a value. */
  view: 6,
  firstShape: 7,
} as const;

/** A value is one whole number: one of these, or else an integer or a reference. */
export const Code = {
  undefined: 0,
  null: 1,
  false: 2,
  true: 3,
  /** An array has no element here. */
  hole: 4,
  /** Eight bytes follow. */
  double: 5,
  /** Even codes from here on are the integers from −1 up. */
  firstInteger: 6,
  /** Odd codes from here on are ids. */
  firstId: 7,
} as const;

export const MAX_INTEGER = 2 ** 28;

export const VIEWS: readonly (new (
  buffer: ArrayBuffer,
  offset: number,
  length: number,
) => object)[] = [
  Float64Array,
  Float32Array,
  Int32Array,
  Uint32Array,
  Int16Array,
  Uint16Array,
  Int8Array,
  Uint8Array,
  Uint8ClampedArray,
  BigInt64Array,
  BigUint64Array,
  DataView,
];
