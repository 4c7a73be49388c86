<script lang="ts">
  import Badge from '../ui/Badge.svelte';
  import type { Description } from './describe.ts';
  import type { Point } from './types.ts';

  let { about, at, room }: { about: Description; at: Point; room: Point } = $props();

  const side = (place: number, size: number): string =>
    place > size / 2 ? 'calc(-100% - 14px)' : '14px';
</script>

<div
  class="hover floating stack"
  aria-hidden="true"
  style:left="{at.x}px"
  style:top="{at.y}px"
  style:translate="{side(at.x, room.x)}
  {side(at.y, room.y)}"
>
  <div class="row">
    <strong class="grow truncate">{about.title}</strong>
    <Badge tone={about.status.tone}>{about.status.label}</Badge>
  </div>
  <dl class="facts">
    {#each about.facts as [name, value], index (index)}
      <dt class="truncate">{name}</dt>
      <dd>{value}</dd>
    {/each}
  </dl>
</div>

<style>
  .hover {
    position: absolute;
    z-index: 4;
    gap: 6px;
    width: max-content;
    min-width: 170px;
    max-width: 300px;
    padding: 8px 10px;
    pointer-events: none;
  }
  strong {
    font-weight: 600;
  }
  dl {
    grid-template-columns: minmax(0, auto) max-content;
    gap: 1px 14px;
  }
</style>
