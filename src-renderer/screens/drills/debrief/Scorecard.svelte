<script lang="ts">
  import type { Scorecard } from '../../../../src-main/drills/scoring/scorecard.ts';
  import Objectives from '../Objectives.svelte';

  let { scorecard }: { scorecard: Scorecard } = $props();

  const { score, passed, passMark, objectives, items } = $derived(scorecard);
</script>

<section class="card stack" aria-label="Score">
  <div class="row head" data-tone={passed ? 'good' : 'bad'}>
    <p class="dial num" style:--share="{score}%">
      <span><span class="sr-only">Score:</span> {score}</span>
    </p>
    <div>
      <h3>{passed ? 'Passed' : 'Not passed'}</h3>
      <p class="muted">The pass mark is {passMark}.</p>
    </div>
  </div>
  <Objectives {objectives} />
  <ul aria-label="Points">
    {#each items as { id, label, points, outOf, reason } (id)}
      <li data-tone={points >= 0.9 * outOf ? 'good' : points > outOf / 2 ? 'warn' : 'bad'}>
        <b>{label}</b>
        <span class:track={outOf > 0}>
          {#if outOf > 0}<i style:width="{(100 * points) / outOf}%"></i>{/if}
        </span>
        <span class="points num muted">
          <b>{points < 0 ? `−${-points}` : points}</b>{outOf > 0 ? ` / ${outOf}` : ''}
        </span>
        <p class="small muted">{reason}</p>
      </li>
    {/each}
  </ul>
</section>

<style>
  section {
    gap: 12px;
  }
  .head {
    gap: 14px;
  }
  .dial {
    flex: none;
    padding: 6px;
    border-radius: 50%;
    background: conic-gradient(var(--tone) var(--share), var(--border) 0);
  }
  .dial > span {
    position: relative;
    display: grid;
    place-items: center;
    width: 60px;
    height: 60px;
    border-radius: 50%;
    background: var(--surface);
    font-size: 24px;
    font-weight: 600;
    letter-spacing: -0.02em;
  }
  h3 {
    color: var(--tone);
    font-size: var(--text-xl);
  }
  ul {
    margin: 0 0 -8px;
    padding: 0;
  }
  li {
    display: grid;
    grid-template-columns: 1fr 120px 54px;
    align-items: center;
    gap: 1px 8px;
    padding: 8px 0;
    border-top: 1px solid var(--border);
  }
  li p {
    grid-column: 1 / -1;
    overflow-wrap: anywhere;
  }
  b {
    font-weight: 600;
  }
  .track {
    display: flex;
    height: 5px;
    overflow: hidden;
    border-radius: 3px;
    background: var(--border);
  }
  i {
    background: var(--tone);
  }
  .points {
    text-align: right;
  }
  .points b {
    color: var(--tone);
  }
</style>
