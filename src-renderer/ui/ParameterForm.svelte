<!-- A strategy's settings, each with its explanation. Values that are left out show their default. -->
<script lang="ts">
  import RotateCcw from '@lucide/svelte/icons/rotate-ccw';
  import type {
    ParameterSpec,
    ParameterValue,
    ParameterValues,
  } from '../../src-main/model/parameters.ts';
  import Button from './Button.svelte';
  import { numberCodec, timeCodec } from './codecs.ts';
  import Field from './Field.svelte';
  import Select from './Select.svelte';
  import Switch from './Switch.svelte';
  import { tryTo } from './toasts.svelte.ts';

  interface Props {
    specs: readonly ParameterSpec[];
    values: Readonly<ParameterValues>;
    onchange: (key: string, value: ParameterValue) => unknown;
  }
  let { specs, values, onchange }: Props = $props();
</script>

<div class="form">
  {#each specs as spec (spec.key)}
    {@const value = values[spec.key] ?? spec.default}
    {@const shared = {
      label: spec.label,
      onchange: (next: ParameterValue) => tryTo(() => onchange(spec.key, next)),
    }}
    <div class="setting">
      <div class="name row">
        {spec.label}
        {#if value !== spec.default}
          <Button
            size="sm"
            variant="ghost"
            icon={RotateCcw}
            label="Reset {spec.label}"
            onclick={() => shared.onchange(spec.default)}
          />
        {/if}
      </div>
      <div class="control" class:wide={spec.type === 'choice'}>
        {#if spec.type === 'boolean'}
          <Switch {...shared} hideLabel checked={value === true} />
        {:else if spec.type === 'choice'}
          <Select {...shared} value={String(value)} choices={spec.choices} width="100%" />
        {:else}
          {@const bounds = { min: spec.min, max: spec.max, integer: spec.type === 'integer' }}
          <Field
            {...shared}
            hideLabel
            onchange={(next) => onchange(spec.key, next)}
            value={Number(value)}
            codec={spec.type === 'seconds' ? timeCodec(bounds) : numberCodec(bounds)}
          />
        {/if}
      </div>
      <p class="small muted">{spec.description}</p>
    </div>
  {:else}
    <p class="muted">This strategy has no settings.</p>
  {/each}
</div>

<style>
  .form {
    display: grid;
    gap: 12px;
  }
  .setting {
    display: grid;
    grid-template-columns: minmax(0, 1fr) auto;
    align-items: start;
    gap: 2px 10px;
  }
  .name {
    gap: 2px;
    min-height: var(--control);
    font-weight: 500;
  }
  .control {
    display: flex;
    align-items: center;
    justify-content: flex-end;
    width: 104px;
    min-height: var(--control);
  }
  .wide {
    width: 164px;
  }
  p {
    grid-column: 1 / -1;
  }
</style>
