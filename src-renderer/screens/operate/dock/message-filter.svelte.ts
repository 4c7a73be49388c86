import type { MenuEntry } from '../../../ui/commands.svelte.ts';

/** Which control messages the list shows. */
export class MessageFilter {
  kind = $state<string>();
  newsOnly = $state(false);
  followSelection = $state(false);
  /** The kinds that the run has been seen to send. */
  kinds = $state.raw<string[]>([]);

  get label(): string {
    const limits = [this.kind, this.newsOnly && 'News only', this.followSelection && 'Selection'];
    return limits.filter(Boolean).join(' · ') || 'All messages';
  }

  get entries(): MenuEntry[] {
    const toggle = (id: 'newsOnly' | 'followSelection', label: string): MenuEntry => ({
      id,
      label,
      checked: this[id],
      run: () => (this[id] = !this[id]),
    });
    return [
      toggle('newsOnly', 'Hide keep-alives and refreshes'),
      toggle('followSelection', 'Only those of the selected router or link'),
      'separator',
      ...[undefined, ...this.kinds].map((kind) => ({
        id: `kind.${kind}`,
        label: kind ?? 'All kinds',
        checked: this.kind === kind,
        run: () => (this.kind = kind),
      })),
    ];
  }
}
