<!-- One scenario on the bench: the map, the tables under it, the inspector beside it. -->
<script lang="ts">
  import { onMount } from 'svelte';
  import { onRequest } from '../frame/navigation.svelte.ts';
  import { execute, provideCommands } from '../ui/commands.svelte.ts';
  import Notice from '../ui/Notice.svelte';
  import { matchesShortcut } from '../ui/shortcuts.ts';
  import Split from '../ui/Split.svelte';
  import { errorText } from '../ui/toasts.svelte.ts';
  import BuildBar from './BuildBar.svelte';
  import Canvas from './Canvas.svelte';
  import { clipboard } from './clipboard.svelte.ts';
  import { buildCommands } from './commands.ts';
  import JoinDialog from './dialogs/JoinDialog.svelte';
  import ScaleDialog from './dialogs/ScaleDialog.svelte';
  import SheetDialog from './dialogs/SheetDialog.svelte';
  import TopologyDialog from './dialogs/TopologyDialog.svelte';
  import TrafficDialog from './dialogs/TrafficDialog.svelte';
  import Inspector from './inspector/Inspector.svelte';
  import Drawer from './tables/Drawer.svelte';
  import type { Workbench } from './workbench.svelte.ts';

  let { bench }: { bench: Workbench } = $props();

  const commands = $derived(buildCommands(bench));
  const { dialog, editor } = $derived(bench);

  provideCommands(() => Object.values(commands));
  onRequest('build', (request) => {
    if (!request) return;
    bench.selectOnMap({ nodes: request.nodes ?? [], links: request.links ?? [] });
    bench.show(bench.selection);
  });
  onMount(() => {
    const opened = editor;
    return () => void opened.flush();
  });

  const isTyping = ({ target }: Event): boolean =>
    target instanceof Element &&
    target.closest(
      'input, textarea, [role=dialog], [role=menu], [role=listbox], [aria-expanded=true]',
    ) !== null;

  /** Keys that are usual in editors, and no command's own. */
  function onkeydown(event: KeyboardEvent): void {
    // The browser's paste event must come through, as only it brings the clipboard's text.
    if (matchesShortcut('Mod+V', event)) event.stopPropagation();
    if (event.defaultPrevented || isTyping(event)) return;
    if (event.key === 'Backspace') execute(commands.remove);
    else if (matchesShortcut('Mod+Y', event)) execute(commands.redo);
  }

  function onpaste(event: ClipboardEvent): void {
    if (event.defaultPrevented || isTyping(event)) return;
    const text = event.clipboardData?.getData('text/plain').replaceAll('\r', '') ?? '';
    const foreign = text.trim() !== '' && text !== clipboard.text;
    if (foreign && !commands.sheet.disabled && (bench.tab === 'demands' || !clipboard.clip)) {
      bench.dialog = { kind: 'sheet', text };
    } else execute(commands.paste);
  }
</script>

<svelte:document
  {onkeydown}
  {onpaste}
  onkeydowncapture={(event) =>
    event.key === 'Escape' && !isTyping(event) && (bench.tool = 'select')}
/>

<BuildBar {bench} {commands} />
{#if editor.saveState === 'failed'}
  <Notice tone="bad">
    Your last changes are not saved, and Backhoe keeps trying. {errorText(editor.saveError)}
  </Notice>
{/if}
<Split label="Properties" side="right" size={300} min={260}>
  <Split label="Scenario tables" side="bottom" size={236} min={120}>
    <Canvas {bench} {commands} />
    {#snippet pane()}<Drawer {bench} {commands} />{/snippet}
  </Split>
  {#snippet pane()}<Inspector {bench} {commands} />{/snippet}
</Split>

{#if dialog?.kind === 'topology'}<TopologyDialog {bench} />
{:else if dialog?.kind === 'traffic'}<TrafficDialog {bench} />
{:else if dialog?.kind === 'scale'}<ScaleDialog {bench} />
{:else if dialog?.kind === 'sheet'}<SheetDialog {bench} pasted={dialog} />
{:else if dialog}<JoinDialog {bench} kind={dialog.kind} />{/if}
