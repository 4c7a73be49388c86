/** A choice that the user has made about the interface, kept between launches. */
export class Preference<T extends string | number | boolean> {
  private readonly key: string;
  private current: T;

  constructor(key: string, initial: T) {
    this.key = key;
    const saved = stored[key];
    this.current = $state(typeof saved === typeof initial ? (saved as T) : initial);
    known.set(key, (value) => {
      if (typeof value === typeof initial) this.current = value as T;
    });
  }

  get value(): T {
    return this.current;
  }

  set value(value: T) {
    if (value === this.current) return;
    this.current = value;
    stored[this.key] = value;
    save?.(this.key, value);
  }
}

type Save = (key: string, value: string | number | boolean) => void;

// eslint-disable-next-line svelte/prefer-svelte-reactivity -- nothing is drawn from it
const known = new Map<string, (value: unknown) => void>();
let stored: Record<string, unknown> = {};
let save: Save | undefined;

/** Gives every preference its saved value, and says where changes go from now on. */
export function connectPreferences(saved: Record<string, unknown>, onChange: Save): void {
  stored = { ...saved };
  save = onChange;
  for (const [key, restore] of known) restore(stored[key]);
}
