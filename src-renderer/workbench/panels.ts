import type { Snippet } from 'svelte';

/** A tab that a screen adds beside the map. */
export interface SidePanel {
  value: string;
  label: string;
  content: Snippet;
}

/** A tab under the map. */
export interface DockPanel {
  value: string;
  label: string;
  count?: number;
  /** Is given what is in the tab's search box. */
  content: Snippet<[search: string]>;
  /** Stands in place of a search box. */
  hint?: string;
  tools?: Snippet;
}
