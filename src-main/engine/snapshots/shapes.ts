import { Header } from './format.ts';

export type Fields = Record<string, unknown>;

const roots = new Map<object | null, Shape>();
const byHeader: Shape[] = [];

/** A prototype and a list of field names. Objects that have both in common share one. */
export class Shape {
  /** Set once an object has been found to have this very shape. */
  header: number | undefined;
  keys: readonly string[] = [];

  private readonly prototype: object | null;
  private readonly longer = new Map<string, Shape>();
  private lastKey: string | undefined;
  private lastLonger: Shape = this;
  private hasProtoKey = false;
  private blank: { Blank: new () => Fields; example: Fields } | undefined;

  /** The shape with no fields. */
  static of(prototype: object | null): Shape {
    let shape = roots.get(prototype);
    if (!shape) roots.set(prototype, (shape = new Shape(prototype)));
    return shape;
  }

  static withHeader(header: number): Shape {
    return byHeader[header - Header.firstShape];
  }

  private constructor(prototype: object | null) {
    this.prototype = prototype;
  }

  /** This shape with one more field. */
  with(key: string): Shape {
    if (key === this.lastKey) return this.lastLonger;
    let shape = this.longer.get(key);
    if (!shape) this.longer.set(key, (shape = new Shape(this.prototype)));
    this.lastKey = key;
    return (this.lastLonger = shape);
  }

  /** Gives the shape a header. `example` is an object that has it. */
  register(example: object): number {
    this.keys = Object.keys(example);
    this.hasProtoKey = this.keys.includes('__proto__');
    return (this.header = Header.firstShape + byHeader.push(this) - 1);
  }

  /** An object whose fields are ready to be assigned, in the order of `keys`. */
  create(): Fields {
    // Assigning to `__proto__` would otherwise change the prototype.
    if (this.prototype === null || this.hasProtoKey)
      return this.define(Object.create(this.prototype));
    return new (this.blank ??= this.makeBlank()).Blank();
  }

  private makeBlank(): NonNullable<Shape['blank']> {
    const Blank = function (): void {} as unknown as new () => Fields;
    Blank.prototype = this.prototype;
    // V8 makes a slow dictionary of an object that gets many fields by computed names, unless
    // a live example has had the same fields defined before it.
    return { Blank, example: this.define(new Blank()) };
  }

  private define(object: Fields): Fields {
    const field = { value: undefined, writable: true, enumerable: true, configurable: true };
    for (const key of this.keys) Object.defineProperty(object, key, field);
    return object;
  }
}
