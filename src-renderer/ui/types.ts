import type { LucideIcon } from '@lucide/svelte';

export type Icon = LucideIcon;
export type Tone = 'neutral' | 'accent' | 'good' | 'warn' | 'bad';

export interface Choice<T extends string = string> {
  value: T;
  label: string;
  description?: string;
  /** In a list, neighbours of one group stand under its name. */
  group?: string;
  icon?: Icon;
  disabled?: boolean;
}
