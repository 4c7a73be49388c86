<script lang="ts">
  import Term from '../ui/Term.svelte';
  import { LOAD_BANDS } from './load-scale.ts';

  let { title, messages, paths }: { title?: string; messages: boolean; paths: boolean } = $props();
</script>

<div class="legend row" class:titled={title} role="group" aria-label="Legend">
  {#if title}{title}{:else}<Term id="utilization" />{/if}
  <span class="scale num">
    {#each LOAD_BANDS.slice(1) as { colour, widthPx }, index (colour)}
      <span class="band">
        <i style:background="var({colour})" style:height="{widthPx}px"></i>
        <span>{Math.round(LOAD_BANDS[index].upTo * 100)}{index === 5 ? '%' : ''}</span>
      </span>
    {/each}
  </span>
  <span class="key"><i class="down"></i>Down</span>
  <span class="key"><i class="off"></i>Standby</span>
  {#if paths}<span class="key"><i class="path"></i>Path</span>{/if}
  {#if messages}<span class="key"><i class="message"></i>Message</span>{/if}
</div>

<style>
  .legend {
    position: absolute;
    bottom: 4px;
    left: 4px;
    gap: 12px;
    height: 28px;
    padding: 0 10px;
    border: 1px solid var(--border);
    border-radius: var(--radius);
    background: var(--surface);
    color: var(--text-muted);
    font-size: var(--text-xs);
    white-space: nowrap;
  }
  .scale {
    display: flex;
  }
  .band {
    display: grid;
    grid-template-rows: 10px 12px;
    align-items: center;
    width: 24px;
    font-size: 9.5px;
  }
  .band span {
    justify-self: start;
    translate: -50%;
  }
  .key {
    display: flex;
    align-items: center;
    gap: 5px;
  }
  .down,
  .off {
    width: 16px;
    border-top: 2px dashed var(--bad);
  }
  .off {
    border-top: 2px dotted var(--map-link);
  }
  .path {
    width: 16px;
    border-top: 4px solid var(--map-path);
  }
  .message {
    width: 7px;
    height: 7px;
    background: var(--map-message);
    rotate: 45deg;
  }
  /* A long title leaves room for the first key at most beside the map's tools. */
  @container (width < 740px) {
    .titled .key + .key {
      display: none;
    }
  }
  @container (width < 640px) {
    .titled .key,
    .key + .key + .key {
      display: none;
    }
  }
  @container (width < 480px) {
    .key {
      display: none;
    }
  }
</style>
