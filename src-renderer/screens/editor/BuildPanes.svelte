<!-- One scenario in Build: the map, the tables under it, the inspector beside it. -->
<script lang="ts">
  import { onMount } from 'svelte';
  import { onRequest } from '../../frame/navigation.svelte.ts';
  import { execute, provideCommands } from '../../ui/commands.svelte.ts';
  import Notice from '../../ui/Notice.svelte';
  import { matchesShortcut } from '../../ui/shortcuts.ts';
  import Split from '../../ui/Split.svelte';
  import { tryTo, errorText } from '../../ui/toasts.svelte.ts';
  import { copySelection, pasteText, remove } from './actions.ts';
  import BuildBar from './BuildBar.svelte';
  import Canvas from './Canvas.svelte';
  import { buildCommands } from './commands.ts';
  import CommitDialog from './config/CommitDialog.svelte';
  import ConfigDialog from './config/ConfigDialog.svelte';
  import AreaDialog from './dialogs/AreaDialog.svelte';
  import JoinDialog from './dialogs/JoinDialog.svelte';
  import ScaleDialog from './dialogs/ScaleDialog.svelte';
  import TopologyDialog from './dialogs/TopologyDialog.svelte';
  import TrafficDialog from './dialogs/TrafficDialog.svelte';
  import Inspector from './inspector/Inspector.svelte';
  import Drawer from './tables/Drawer.svelte';
  import type { BuildState } from './build-state.svelte.ts';

  let { build }: { build: BuildState } = $props();

  const commands = $derived(buildCommands(build));
  const { editor } = $derived(build);
  // Undo can take away the router whose configuration is open.
  const dialog = $derived(
    build.dialog && 'router' in build.dialog && !build.network.nodeIndex.has(build.dialog.router)
      ? undefined
      : build.dialog,
  );
  $effect(() => {
    if (!dialog) build.dialog = undefined;
  });

  provideCommands(() => Object.values(commands));
  onRequest('build', (request) => {
    if (!request) return;
    if (request.tab) build.showTab(request.tab);
    build.selectOnMap({ nodes: request.nodes ?? [], links: request.links ?? [] });
    build.show(build.selection);
  });
  onMount(() => {
    const opened = editor;
    return () => void opened.flush();
  });

  // A clipboard event goes to where the last selection was, which need not have the focus.
  const isTyping = (): boolean =>
    !!document.activeElement?.closest(
      'input, textarea, [role=dialog], [role=menu], [role=listbox], [aria-expanded=true]',
    );

  /** Keys that are usual in editors, and no command's own. */
  function onkeydown(event: KeyboardEvent): void {
    // These keys are left to raise the clipboard's events, as the desktop's Edit menu does.
    if (['Mod+X', 'Mod+C', 'Mod+V'].some((keys) => matchesShortcut(keys, event)))
      event.stopPropagation();
    if (event.defaultPrevented || isTyping()) return;
    if (event.key === 'Backspace') execute(commands.remove);
    else if (matchesShortcut('Mod+Y', event)) execute(commands.redo);
  }

  /** Text that is selected on the page is the browser's to copy. */
  function oncopy(event: ClipboardEvent): void {
    if (event.defaultPrevented || isTyping() || commands.copy.disabled) return;
    if (getSelection()?.toString()) return;
    event.preventDefault();
    event.clipboardData?.setData('text/plain', copySelection(build));
    if (event.type === 'cut') void tryTo(() => remove(build));
  }

  function onpaste(event: ClipboardEvent): void {
    if (event.defaultPrevented || isTyping()) return;
    event.preventDefault();
    const text = event.clipboardData?.getData('text/plain') ?? '';
    void tryTo(() => pasteText(build, text));
  }
</script>

<svelte:document
  {onkeydown}
  {oncopy}
  oncut={oncopy}
  {onpaste}
  onkeydowncapture={(event) => event.key === 'Escape' && !isTyping() && (build.tool = 'select')}
/>

<BuildBar {build} {commands} />
{#if editor.saveState === 'failed'}
  <Notice tone="bad">
    Your last changes are not saved, and Backhoe keeps trying. {errorText(editor.saveError)}
  </Notice>
{/if}
<Split label="Properties" side="right" size={300} min={260}>
  <Split label="Scenario tables" side="bottom" size={236} min={120}>
    <Canvas {build} {commands} />
    {#snippet pane()}<Drawer {build} {commands} />{/snippet}
  </Split>
  {#snippet pane()}<Inspector {build} {commands} />{/snippet}
</Split>

{#if dialog?.kind === 'topology'}<TopologyDialog {build} />
{:else if dialog?.kind === 'traffic'}<TrafficDialog {build} />
{:else if dialog?.kind === 'scale'}<ScaleDialog {build} />
{:else if dialog?.kind === 'area'}<AreaDialog {build} />
{:else if dialog?.kind === 'config'}<ConfigDialog {build} {commands} router={dialog.router} />
{:else if dialog?.kind === 'commit'}<CommitDialog
    {build}
    router={dialog.router}
    at={dialog.at}
    event={dialog.event}
  />
{:else if dialog}<JoinDialog {build} kind={dialog.kind} />{/if}
