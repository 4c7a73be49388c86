// Whole numbers take seven bits to a byte, the lowest first, so that small ones take little room.

export class ByteWriter {
  bytes = new Uint8Array(1024);
  view = new DataView(this.bytes.buffer);
  length = 0;

  /** Must be called before writing, with at least as many bytes as will be written. */
  reserve(count: number): void {
    if (this.length + count <= this.bytes.length) return;
    const bytes = new Uint8Array(Math.ceil(1.5 * (this.length + count)));
    bytes.set(this.bytes.subarray(0, this.length));
    this.bytes = bytes;
    this.view = new DataView(bytes.buffer);
  }

  whole(value: number): void {
    const { bytes } = this;
    let at = this.length;
    for (; value > 127; value >>>= 7) bytes[at++] = value | 128;
    bytes[at] = value;
    this.length = at + 1;
  }

  double(value: number): void {
    this.view.setFloat64(this.length, value, true);
    this.length += 8;
  }

  append(source: Uint8Array, start: number, count: number): void {
    const { bytes, length } = this;
    // Making a subarray costs as much as copying some tens of bytes.
    if (count > 64) bytes.set(source.subarray(start, start + count), length);
    else for (let at = 0; at < count; at++) bytes[length + at] = source[start + at];
    this.length += count;
  }

  /** Appends an entry of a delta. */
  entry(id: number, source: Uint8Array, start: number, count: number): void {
    this.reserve(10 + count);
    this.whole(id);
    this.whole(count);
    this.append(source, start, count);
  }

  /** What has been written, with no spare room. */
  finish(): Uint8Array {
    return this.bytes.slice(0, this.length);
  }
}

export class ByteReader {
  readonly bytes: Uint8Array;
  at = 0;
  private readonly view: DataView;

  constructor(bytes: Uint8Array) {
    this.bytes = bytes;
    this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  }

  get ended(): boolean {
    return this.at >= this.bytes.length;
  }

  whole(): number {
    const { bytes } = this;
    let value = 0;
    for (let shift = 0; ; shift += 7) {
      const byte = bytes[this.at++];
      value |= (byte & 127) << shift;
      if (byte < 128) return value;
    }
  }

  double(): number {
    this.at += 8;
    return this.view.getFloat64(this.at - 8, true);
  }

  header(): number {
    const { bytes, at } = this;
    this.at += 3;
    return bytes[at] | (bytes[at + 1] << 8) | (bytes[at + 2] << 16);
  }
}
