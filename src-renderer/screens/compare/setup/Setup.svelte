<!-- The plan of a comparison, from left to right: the incidents, the strategies, their settings. -->
<script lang="ts">
  import RotateCcw from '@lucide/svelte/icons/rotate-ccw';
  import Play from '@lucide/svelte/icons/play';
  import { count } from '../../../../src-main/wording/phrases.ts';
  import ScenarioPicker from '../../../frame/ScenarioPicker.svelte';
  import Toolbar from '../../../frame/Toolbar.svelte';
  import Button from '../../../ui/Button.svelte';
  import CommandButton from '../../../ui/CommandButton.svelte';
  import { provideCommands, type Command } from '../../../ui/commands.svelte.ts';
  import Notice from '../../../ui/Notice.svelte';
  import { toast } from '../../../ui/toasts.svelte.ts';
  import { compareState } from '../compare-state.svelte.ts';
  import Contenders from './Contenders.svelte';
  import Incidents from './Incidents.svelte';
  import { MAX_CONTENDERS, type Plan } from './plan.svelte.ts';
  import Settings from './Settings.svelte';

  let { plan }: { plan: Plan } = $props();

  let page: HTMLElement;
  const chosen = $derived(plan.chosen.length);
  const objection = $derived.by(() => {
    if (chosen === 0) return 'Choose at least one strategy';
    if (plan.measureFrom >= plan.duration) return 'Measuring has to start before the end';
    return chosen > MAX_CONTENDERS ? `Choose up to ${MAX_CONTENDERS} strategies` : undefined;
  });
  const run: Command = $derived({
    id: 'compare.run',
    label: 'Run the comparison',
    group: 'Compare',
    icon: Play,
    shortcut: 'Mod+Enter',
    disabled: objection !== undefined,
    run: () => {
      // The field that has the focus hands its value over on losing it.
      (document.activeElement as HTMLElement | null)?.blur();
      const invalid = page.querySelector<HTMLElement>('[aria-invalid=true]');
      return invalid ? invalid.focus() : compareState.run(plan);
    },
  });

  const reset: Command = {
    id: 'compare.reset',
    label: 'Reset the plan',
    group: 'Compare',
    icon: RotateCcw,
    run: () => {
      const [changed, before] = [plan, plan.draft];
      changed.reset();
      toast('The plan is reset.', {
        action: { label: 'Undo', run: () => changed.restore(before) },
      });
    },
  };

  provideCommands(() => [run, reset]);
</script>

<Toolbar title="Compare">
  <ScenarioPicker name={plan.network.scenario.name} onpick={() => compareState.pickScenario()} />
  {#snippet end()}
    <span class="muted num" role="status">
      {objection ?? count(chosen * plan.seeds, 'run')}
    </span>
    <CommandButton command={reset} />
    {#if compareState.view}
      <Button onclick={() => (compareState.planning = false)}>Back to the last result</Button>
    {/if}
    <CommandButton command={run} variant="primary" text />
  {/snippet}
</Toolbar>
{#if compareState.problem}
  <div class="problem"><Notice tone="bad">{compareState.problem}</Notice></div>
{/if}
<div class="setup" bind:this={page}>
  <section aria-label="Incidents"><Incidents {plan} /></section>
  <section aria-label="Strategies"><Contenders {plan} /></section>
  <section class="scroll" aria-label="Settings">
    {#if plan.focus}{#key plan.focus}<Settings {plan} entry={plan.focus} />{/key}{/if}
  </section>
</div>

<style>
  .problem {
    padding: 8px 12px;
    border-bottom: 1px solid var(--border);
    background: var(--surface);
  }
  .setup {
    display: grid;
    flex: 1;
    grid-template-columns: minmax(0, 1fr) clamp(240px, 25%, 320px) clamp(280px, 27%, 340px);
    grid-template-rows: minmax(0, 1fr);
    min-height: 0;
    background: var(--surface);
  }
  section {
    display: flex;
    flex-direction: column;
    min-width: 0;
  }
  section:first-child {
    container-type: inline-size;
  }
  section + section {
    border-left: 1px solid var(--border);
  }
</style>
