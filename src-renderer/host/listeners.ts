export class Listeners<T> {
  private readonly listeners = new Set<(value: T) => void>();

  /** Gives the function that removes it again. */
  add(listener: (value: T) => void): () => void {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }

  tell(value: T): void {
    for (const listener of [...this.listeners]) listener(value);
  }
}
