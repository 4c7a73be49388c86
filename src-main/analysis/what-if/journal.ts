/** Writes to arrays of numbers, kept so that they can be taken back exactly. */
export class Journal {
  /** How many writes are on record. Rolling back to an earlier length undoes those since. */
  length = 0;
  private readonly arrays: Float64Array[] = [];
  private readonly indices: number[] = [];
  private readonly values: number[] = [];

  write(array: Float64Array, index: number, value: number): void {
    const at = this.length++;
    this.arrays[at] = array;
    this.indices[at] = index;
    this.values[at] = array[index];
    array[index] = value;
  }

  rollBack(length: number): void {
    const { arrays, indices, values } = this;
    for (let at = this.length - 1; at >= length; at--) arrays[at][indices[at]] = values[at];
    this.length = length;
  }

  /** Makes every write so far final. */
  commit(): void {
    this.length = 0;
  }
}
