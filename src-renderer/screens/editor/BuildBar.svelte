<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import Sparkles from '@lucide/svelte/icons/sparkles';
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import { MediaQuery } from 'svelte/reactivity';
  import { formatPercent } from '../../../src-main/model/units.ts';
  import { count } from '../../../src-main/wording/phrases.ts';
  import ScenarioPicker from '../../frame/ScenarioPicker.svelte';
  import Toolbar from '../../frame/Toolbar.svelte';
  import Button from '../../ui/Button.svelte';
  import CommandButton from '../../ui/CommandButton.svelte';
  import Menu from '../../ui/Menu.svelte';
  import Term from '../../ui/Term.svelte';
  import { hasPendingText } from '../../ui/unsaved.svelte.ts';
  import type { Commands } from './commands.ts';
  import type { BuildState } from './build-state.svelte.ts';

  let { build, commands }: { build: BuildState; commands: Commands } = $props();

  const { editor, analysis } = $derived(build);
  const narrow = new MediaQuery('width < 1100px');
  const narrowest = new MediaQuery('width < 1020px');
  const toolText = (text: string): string | false => !narrowest.current && text;
  const warnings = $derived(
    analysis.problems.filter(({ severity }) => severity === 'warning').length,
  );
</script>

<Toolbar title="Build" hideTitle>
  <ScenarioPicker />
  <CommandButton command={commands.newScenario} />
  <div class="group" role="group" aria-label="History">
    <CommandButton command={commands.undo} />
    <CommandButton command={commands.redo} />
  </div>
  <div class="group" role="group" aria-label="Tools">
    <CommandButton
      command={commands.selectTool}
      variant="ghost"
      text={!narrow.current && 'Select'}
    />
    <CommandButton command={commands.routerTool} variant="ghost" text={toolText('Router')} />
    <CommandButton command={commands.linkTool} variant="ghost" text={toolText('Link')} />
  </div>
  <div class="group">
    <Menu
      label="Generate"
      text="Generate"
      icon={Sparkles}
      variant="ghost"
      align="start"
      entries={[commands.topology, commands.traffic, 'separator', commands.scale, commands.layOut]}
    />
  </div>
  {#if build.tool === 'select' && build.scenario.nodes.length > 1}
    <span class="hint small muted truncate">Shift selects several</span>
  {/if}
  {#snippet end()}
    {#if warnings > 0}
      <Button variant="ghost" onclick={() => build.showTab('problems')}>
        <span class="row warn"><TriangleAlert size={14} />{count(warnings, 'warning')}</span>
      </Button>
    {:else if analysis.peakUtilization > 0}
      <span class="fixed small muted num">
        <Term id="peak">Peak</Term>
        {formatPercent(analysis.peakUtilization)}
      </span>
    {/if}
    <span class="saved row small muted" data-save={editor.saveState}>
      {#if editor.copyName !== undefined}
        <span title="Edits make a copy">Built in<span class="hint">: edits make a copy</span></span>
      {:else if editor.saveState === 'saved' && hasPendingText()}Editing
      {:else if editor.saveState === 'saved'}<Check size={13} />Saved
      {:else if editor.saveState === 'saving'}Saving…
      {:else}<span class="bad">Not saved</span>{/if}
    </span>
    <CommandButton command={commands.run} variant="primary" text="Run" />
  {/snippet}
</Toolbar>

<style>
  .group {
    display: flex;
    gap: 2px;
    padding-left: 8px;
    border-left: 1px solid var(--border);
  }
  .fixed,
  .saved {
    flex: none;
  }
  .saved {
    justify-content: end;
    gap: 4px;
    min-width: 56px;
  }
  @media (width < 1240px) {
    .hint {
      display: none;
    }
  }
</style>
