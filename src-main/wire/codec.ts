// MessagePack, extended so that a value arrives as it was sent: typed arrays, maps, sets,
// undefined, and keys such as `__proto__` that come from users' ids.
import { decode, encode, ExtData, ExtensionCodec } from '@msgpack/msgpack';
import { checkMessageLimits } from './message-limits.ts';

const TYPED_ARRAYS = [
  Float64Array,
  Float32Array,
  Int32Array,
  Uint32Array,
  Int16Array,
  Uint16Array,
  Int8Array,
  Uint8Array,
] as const;

/** Extension types. Those below 16 are positions in `TYPED_ARRAYS`. */
const UNDEFINED = 16;
const MAP = 17;
const SET = 18;
const ENTRIES = 19;
const NEGATIVE_ZERO = 20;

const extensionCodec = new ExtensionCodec();

function decodeAs(type: number, read: (bytes: Uint8Array) => unknown): void {
  extensionCodec.register({ type, encode: () => null, decode: read });
}

type Entries = [string, unknown][];
// The copy aligns the bytes, and frees the array from the message that it came in.
TYPED_ARRAYS.forEach((Kind, type) => decodeAs(type, (bytes) => new Kind(bytes.slice().buffer)));
decodeAs(UNDEFINED, () => undefined);
decodeAs(NEGATIVE_ZERO, () => -0);
decodeAs(MAP, (bytes) => new Map(decodeValue(bytes) as Entries));
decodeAs(SET, (bytes) => new Set(decodeValue(bytes) as unknown[]));
decodeAs(ENTRIES, (bytes) => Object.fromEntries(decodeValue(bytes) as Entries));

const NOTHING = new ExtData(UNDEFINED, new Uint8Array());

/** A copy of `value` in which whatever MessagePack would change has become an extension. */
function extend(value: unknown): unknown {
  if (value === undefined) return NOTHING;
  if (Object.is(value, -0)) return new ExtData(NEGATIVE_ZERO, new Uint8Array());
  if (typeof value !== 'object' || value === null || value instanceof Date) return value;
  if (Array.isArray(value)) return value.map(extend);
  if (ArrayBuffer.isView(value)) {
    const type = TYPED_ARRAYS.findIndex((Kind) => value instanceof Kind);
    if (type < 0) throw new TypeError(`A ${value.constructor.name} cannot be sent.`);
    return new ExtData(type, new Uint8Array(value.buffer, value.byteOffset, value.byteLength));
  }
  if (value instanceof Map) return new ExtData(MAP, encodeValue([...value]));
  if (value instanceof Set) return new ExtData(SET, encodeValue([...value]));
  if (Object.hasOwn(value, '__proto__')) {
    return new ExtData(ENTRIES, encodeValue(Object.entries(value)));
  }
  const copy: Record<string, unknown> = {};
  for (const key of Object.keys(value)) copy[key] = extend(Reflect.get(value, key));
  return copy;
}

export function encodeValue(value: unknown): Uint8Array<ArrayBuffer> {
  return encode(extend(value), { extensionCodec }).slice();
}

export function decodeValue(bytes: Uint8Array): unknown {
  // A plain view, because `slice` on one of Node's Buffers does not copy.
  return decode(new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.length), { extensionCodec });
}

/** For bytes from another program. */
export function decodeWithinLimits(bytes: Uint8Array): unknown {
  checkMessageLimits(bytes, [MAP, SET, ENTRIES]);
  return decodeValue(bytes);
}
