<script lang="ts">
  import Search from '@lucide/svelte/icons/search';

  let {
    label,
    value = $bindable(),
    width = '180px',
    size = 'md',
  }: { label: string; value: string; width?: string; size?: 'sm' | 'md' } = $props();
</script>

<div class="search" style:width data-size={size}>
  <Search size={13} />
  <input class="input" type="search" aria-label={label} placeholder={label} bind:value />
</div>

<style>
  .search {
    position: relative;
    display: flex;
    align-items: center;
    min-width: 90px;
  }
  .search :global(svg) {
    position: absolute;
    left: 8px;
    color: var(--text-muted);
  }
  input {
    padding-left: 26px;
  }
  [data-size='sm'] input {
    min-height: 24px;
    padding-block: 0;
    font-size: var(--text-sm);
  }
</style>
