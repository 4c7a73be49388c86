<!-- The first-run tour: one line above the screen. It covers nothing and never takes the focus. -->
<script lang="ts">
  import Signpost from '@lucide/svelte/icons/signpost';
  import { on } from '../api.ts';
  import { navigate, navigation } from '../frame/navigation.svelte.ts';
  import Button from '../ui/Button.svelte';
  import { provideCommands } from '../ui/commands.svelte.ts';
  import { Preference } from '../ui/preferences.svelte.ts';
  import { TOUR_STEPS, type TourStep } from './steps.ts';

  /** Past the last step, the tour is over. */
  const place = new Preference<number>('tour.step', 0);
  const due: TourStep | undefined = $derived(TOUR_STEPS[place.value]);
  // Over a drill, a tip about another screen would read as an instruction.
  const step = $derived(
    navigation.screen === 'drills' && due?.screen !== 'drills' ? undefined : due,
  );
  const last = $derived(place.value === TOUR_STEPS.length - 1);
  const elsewhere = $derived(step?.screen === navigation.screen ? undefined : step?.screen);

  function restart(): void {
    place.value = 0;
    navigate('operate');
  }

  provideCommands(() => [
    { id: 'help.tour', group: 'Help', label: 'Take the tour', icon: Signpost, run: restart },
  ]);
  $effect(() => {
    if (place.value !== 0) return undefined;
    return on('live.update', ({ addedActions }) => {
      if (addedActions.some(({ type }) => type.endsWith('-down'))) place.value = 1;
    });
  });
  $effect(() => {
    const entry = elsewhere && document.querySelector(`[data-screen=${elsewhere}]`);
    entry?.setAttribute('data-tour', '');
    return () => entry?.removeAttribute('data-tour');
  });
</script>

{#if step}
  <section class="row" aria-label="Tour">
    <span class="count small num">{place.value + 1} of {TOUR_STEPS.length}</span>
    <p class="grow" aria-live="polite"><b>{step.title}</b> {step.text}</p>
    {#if elsewhere}<Button size="sm" onclick={() => navigate(elsewhere)}>Show me</Button>{/if}
    <Button size="sm" onclick={() => place.value++}>{last ? 'Finish' : 'Next tip'}</Button>
    {#if !last}
      <Button size="sm" variant="ghost" onclick={() => (place.value = TOUR_STEPS.length)}>
        Skip the tour
      </Button>
    {/if}
  </section>
{/if}

<style>
  section {
    flex: none;
    min-height: 34px;
    padding: 3px 12px;
    border-bottom: 1px solid var(--border);
    background: var(--warn-soft);
  }
  .count {
    color: var(--warn);
    font-weight: 600;
  }
  b {
    font-weight: 600;
  }
  :global([data-tour]) {
    box-shadow: 0 0 0 2px var(--brand);
  }
</style>
