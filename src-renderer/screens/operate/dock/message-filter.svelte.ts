import type { MessageList } from '../../../../src-main/analysis/inspect/message-history.ts';
import type { Command, MenuEntry } from '../../../ui/commands.svelte.ts';

/** Which control messages the list shows. */
export class MessageFilter {
  protocol = $state<string>();
  kind = $state<string>();
  newsOnly = $state(false);
  followSelection = $state(false);
  /** Those that the run has been seen to send messages of, with their kinds. */
  protocols = $state.raw<MessageList['protocols']>([]);

  learn(seen: MessageList['protocols']): void {
    const size = (list: typeof seen): number => list.flatMap(({ kinds }) => kinds).length;
    if (size(seen) > size(this.protocols)) this.protocols = seen;
  }

  get label(): string {
    const limits = [
      this.protocol,
      this.kind,
      this.newsOnly && 'News only',
      this.followSelection && 'Selection',
    ];
    return limits.filter(Boolean).join(' · ') || 'All messages';
  }

  get entries(): MenuEntry[] {
    const toggle = (id: 'newsOnly' | 'followSelection', label: string): MenuEntry => ({
      id,
      label,
      checked: this[id],
      run: () => (this[id] = !this[id]),
    });
    const choice = (label: string, protocol?: string, kind?: string): Command => ({
      id: `kind.${protocol}.${kind}`,
      label,
      checked: this.protocol === protocol && this.kind === kind,
      run: () => Object.assign(this, { protocol, kind }),
    });
    const kinds =
      this.protocols.length > 1
        ? this.protocols.map(({ name, kinds: own }) => ({
            label: name,
            entries: [
              choice(`All of ${name}`, name),
              ...own.map((kind) => choice(kind, name, kind)),
            ],
          }))
        : (this.protocols.at(0)?.kinds ?? []).map((kind) => choice(kind, undefined, kind));
    return [
      toggle('newsOnly', 'Hide keep-alives and refreshes'),
      toggle('followSelection', 'Only those of the selected router or link'),
      'separator',
      choice('All kinds'),
      ...kinds,
    ];
  }
}
