<script lang="ts">
  import { onMount } from 'svelte';
  import { onRequest } from '../../frame/navigation.svelte.ts';
  import Button from '../../ui/Button.svelte';
  import Dialog from '../../ui/Dialog.svelte';
  import Progress from '../../ui/Progress.svelte';
  import { tryTo } from '../../ui/toasts.svelte.ts';
  import { rejoin } from './attempts.ts';
  import Home from './course/Home.svelte';
  import Debrief from './debrief/Debrief.svelte';
  import AttemptScreen from './attempt/AttemptScreen.svelte';
  import { generateDrill, importAttempts, importDrills, makeDrill } from './files.ts';
  import { drillsView } from './drills-view.svelte.ts';
  import Prose from './Prose.svelte';
  import { records } from './records.svelte.ts';
  import DrillEditor from './teach/DrillEditor.svelte';

  const { page, job, refusal } = $derived(drillsView);
  const dismiss = (): void => (drillsView.refusal = undefined);

  onMount(() => records.watch());
  onMount(() => void tryTo(rejoin));
  onRequest('drills', async (request) => {
    const { drillId, generateFrom, draftFrom, drillFiles, attemptFiles } = request ?? {};
    if (drillId !== undefined) drillsView.brief(drillId);
    if (generateFrom !== undefined) await generateDrill(generateFrom);
    if (draftFrom !== undefined) await makeDrill(draftFrom);
    if (drillFiles) await importDrills(drillFiles);
    if (attemptFiles) await importAttempts(attemptFiles);
  });
</script>

<!-- A page keeps what it was opened with, even while it is being taken down. -->
{#each [page] as shown (shown)}
  {#if shown.name === 'attempt'}<AttemptScreen attempt={shown.attempt} />
  {:else if shown.name === 'debrief'}<Debrief review={shown.review} />
  {:else if shown.name === 'editor'}<DrillEditor draft={shown.draft} />
  {:else}<Home />{/if}
{/each}

{#if job}
  <Dialog open title={job.title} width={420} onclose={() => drillsView.job?.cancel()}>
    <Progress label={job.title} value={job.progress?.fraction} />
    <p class="small muted truncate">{job.progress?.text ?? 'Simulating…'}</p>
    {#snippet footer()}<Button onclick={() => drillsView.job?.cancel()}>Cancel</Button>{/snippet}
  </Dialog>
{:else if refusal}
  <Dialog open title={refusal.title} width={480} onclose={dismiss}>
    <Prose text={refusal.reasons.join('\n')} />
    {#snippet footer()}<Button variant="primary" onclick={dismiss}>OK</Button>{/snippet}
  </Dialog>
{/if}
