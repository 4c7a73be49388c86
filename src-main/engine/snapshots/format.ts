// How a graph of objects is laid out in bytes. Each object, and each string, has an id and one
// record: a header of three bytes, then its values.

/** A graph of objects, packed. */
export interface Image {
  readonly bytes: Uint8Array;
  /** By id: where its record starts. */
  readonly starts: Uint32Array;
  /** The strings and frozen objects, which are kept as they are. */
  readonly constants: readonly unknown[];
  /** The id of each root. */
  readonly roots: Readonly<Record<string, number>>;
}

export const HEADER_BYTES = 3;

/** A record's header. From `firstShape` on it names a `Shape`, whose fields' values follow. */
export const Header = {
  /** Then its place among the constants, or among the objects that are left out. */
  constant: 0,
  external: 1,
  /** These five: a count of values, then the values. A map's keys and values alternate. */
  array: 2,
  integers: 3,
  numbers: 4,
  map: 5,
  set: 6,
  /** Then a length, and the bytes. */
  buffer: 7,
  /** Then its place in `VIEWS`, an offset, a length, and the buffer as a value. */
  view: 8,
  firstShape: 9,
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
