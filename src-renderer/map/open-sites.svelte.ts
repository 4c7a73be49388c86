/** The sites that are open, by name. Every map shares them, so maps side by side agree. */
class OpenSites {
  private byHand = $state.raw<readonly string[]>([]);
  /** These were opened to show a selection, and fold again when another needs other sites. */
  private revealed = $state.raw<readonly string[]>([]);
  readonly names: ReadonlySet<string> = $derived(new Set([...this.byHand, ...this.revealed]));

  open(names: readonly string[]): void {
    this.byHand = [...this.byHand.filter((name) => !names.includes(name)), ...names];
  }

  fold(names: readonly string[]): void {
    this.byHand = this.byHand.filter((name) => !names.includes(name));
    this.revealed = this.revealed.filter((name) => !names.includes(name));
  }

  reveal(names: readonly string[]): void {
    if (names.some((name) => !this.names.has(name))) this.revealed = names;
  }
}

export const openSites = new OpenSites();
