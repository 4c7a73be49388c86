<script lang="ts">
  import type { RunSettings } from '../../../../src-main/engine/settings.ts';
  import { describeScale, MAX_SCALE } from '../../../../src-main/workload/packet-work.ts';
  import { formatTime } from '../../../../src-main/model/units.ts';
  import { numberCodec, timeCodec } from '../../../ui/codecs.ts';
  import Field from '../../../ui/Field.svelte';
  import Section from '../../../ui/Section.svelte';
  import type { Run } from '../../../workbench/run/run.svelte.ts';
  import { openRun } from '../open-run.svelte.ts';

  let { run }: { run: Run } = $props();

  const { traffic, scale, seed, duration } = $derived(run.settings);
  const packets = $derived(run.standing?.result.packets);
  const change = (settings: Partial<RunSettings>): Promise<void> => openRun.restart({ settings });
</script>

<Section title="Simulation">
  <p class="small muted">
    Changing one of these starts a new run, in which your actions are taken again.
  </p>
  <div class="fields">
    <Field
      label="Length"
      value={duration}
      codec={timeCodec({ positive: true })}
      onchange={(next) => change({ duration: next })}
    />
    <Field
      label="Seed"
      value={seed}
      codec={numberCodec({ integer: true, max: 2 ** 31 })}
      onchange={(next) => change({ seed: next })}
    />
    {#if traffic === 'packet'}
      <Field
        label="Scale"
        value={scale}
        codec={numberCodec({ min: 1, max: MAX_SCALE })}
        onchange={(next) => change({ scale: next })}
      />
    {/if}
  </div>
  {#if packets}
    <p class="small muted">
      Loads are averages over the last {formatTime(packets.windowSeconds)}, so they trail a change.
    </p>
  {/if}
  {#if scale > 1}<p class="small muted">{describeScale(scale)}</p>{/if}
</Section>

<style>
  .fields {
    display: grid;
    grid-auto-columns: 1fr;
    grid-auto-flow: column;
    gap: 8px;
  }
</style>
