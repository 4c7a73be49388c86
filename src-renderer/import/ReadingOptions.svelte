<!-- The choices that a file may leave open. Each shows only where it can matter. -->
<script lang="ts">
  import { rateCodec, textCodec } from '../ui/codecs.ts';
  import Field from '../ui/Field.svelte';
  import Select from '../ui/Select.svelte';
  import type { PendingImport } from './pending-import.svelte.ts';

  let { pending }: { pending: PendingImport } = $props();

  const ENCODINGS = Object.entries({
    'windows-1252': 'Western (Windows)',
    'windows-1250': 'Central European',
    'windows-1251': 'Cyrillic',
    'windows-1253': 'Greek',
    'windows-1254': 'Turkish',
    'windows-1255': 'Hebrew',
    'windows-1256': 'Arabic',
    'windows-1257': 'Baltic',
    'windows-1258': 'Vietnamese',
    'windows-874': 'Thai',
    gb18030: 'Chinese, simplified',
    big5: 'Chinese, traditional',
    shift_jis: 'Japanese',
    'euc-kr': 'Korean',
    macintosh: 'Western (Mac)',
  }).map(([value, label]) => ({ value, label }));
  const RATE_UNITS = ['', 'k', 'M', 'G', 'T'].map((prefix) => ({
    value: `${prefix}bit/s`,
    label: `${prefix}b/s`,
  }));
  const AUTOMATIC = { value: 'automatic', label: 'Automatic' } as const;

  const { preview, settings } = $derived(pending);
</script>

<div class="options">
  {#if preview?.scenario}
    <Field
      label="Name"
      value={pending.name ?? preview.scenario.name}
      codec={textCodec({ required: true })}
      onchange={(name) => (pending.name = name)}
    />
  {/if}
  {#if preview?.defaultCapacityBps !== undefined}
    <Field
      label="Default capacity"
      value={settings.defaultCapacityBps ?? preview.defaultCapacityBps}
      codec={rateCodec({ positive: true })}
      onchange={(defaultCapacityBps) => pending.change({ defaultCapacityBps })}
    />
  {/if}
  {#if preview?.plainRateUnit !== undefined}
    <Select
      showLabel
      label="Numbers with no unit are"
      value={preview.plainRateUnit}
      choices={RATE_UNITS}
      onchange={(unit) => pending.setPlainRateUnit(unit)}
    />
  {/if}
  {#if preview?.opposingRows}
    <Select
      showLabel
      label="Rows A→B and B→A are"
      value={preview.opposingRows}
      choices={[
        { value: 'directions', label: 'One link' },
        { value: 'parallel', label: 'Two parallel links' },
      ]}
      onchange={(opposingRows) => pending.change({ opposingRows })}
    />
  {/if}
  {#if preview?.tables.some((table) => table.canChangeUse)}
    <Select
      showLabel
      label="Decimal mark"
      value={settings.decimalMark ?? AUTOMATIC.value}
      choices={[
        AUTOMATIC,
        { value: '.', label: 'Point: 1,234.5' },
        { value: ',', label: 'Comma: 1.234,5' },
      ]}
      onchange={(mark) =>
        pending.change({ decimalMark: mark === '.' || mark === ',' ? mark : undefined })}
    />
  {/if}
  {#if settings.encoding ?? preview?.encodingGuessed}
    <Select
      showLabel
      label="Encoding"
      value={settings.encoding ?? AUTOMATIC.value}
      choices={[AUTOMATIC, ...ENCODINGS]}
      onchange={(name) => pending.change({ encoding: name === AUTOMATIC.value ? undefined : name })}
    />
  {/if}
</div>

<style>
  .options {
    display: grid;
    flex: none;
    grid-template-columns: 1fr 1fr;
    align-items: start;
    gap: 8px 10px;
  }
  .options:empty {
    display: none;
  }
</style>
