<!-- The current scenario's name, which opens a list of the others. -->
<script lang="ts">
  import ChevronDown from '@lucide/svelte/icons/chevron-down';
  import { call } from '../api.ts';
  import Button from '../ui/Button.svelte';
  import type { MenuEntry } from '../ui/commands.svelte.ts';
  import { openMenu } from '../ui/overlays.svelte.ts';
  import { tryTo } from '../ui/toasts.svelte.ts';
  import { workspace } from './workspace.svelte.ts';

  /** `name` is for a screen that shows some other scenario, such as a stored run's. */
  let { name, onpick }: { name?: string; onpick?: () => unknown } = $props();

  async function show(button: HTMLElement): Promise<void> {
    const kept = (await call('scenarios.list')).filter((each) => each.binnedMs === null);
    const group = (heading: string, builtIn: boolean): MenuEntry[] => {
      const entries = kept
        .filter((each) => each.builtIn === builtIn)
        .map(({ id, name: label }) => ({
          id,
          label,
          checked: id === workspace.current.id,
          run: () => workspace.open(id).then(onpick),
        }));
      return entries.length > 0 ? [{ heading }, ...entries] : [];
    };
    const { left, bottom } = button.getBoundingClientRect();
    openMenu({ x: left, y: bottom + 4 }, [...group('Yours', false), ...group('Built in', true)]);
  }
</script>

<Button
  variant="ghost"
  label="Choose another scenario"
  aria-haspopup="menu"
  onclick={({ currentTarget }) => tryTo(() => show(currentTarget))}
>
  <span class="name truncate">{name ?? workspace.current.scenario.name}</span>
  <ChevronDown size={13} />
</Button>

<style>
  .name {
    max-width: clamp(96px, 30vw - 190px, 14vw);
    font-size: var(--text-lg);
    font-weight: 600;
    letter-spacing: -0.01em;
  }
</style>
