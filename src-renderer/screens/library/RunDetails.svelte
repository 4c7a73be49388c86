<script lang="ts">
  import ShieldCheck from '@lucide/svelte/icons/shield-check';
  import { InputError } from '../../../src-main/model/errors.ts';
  import { formatClock, formatPercent, formatTime } from '../../../src-main/model/units.ts';
  import { call, type Result } from '../../api.ts';
  import { navigate } from '../../frame/navigation.svelte.ts';
  import Button from '../../ui/Button.svelte';
  import { textCodec, type Codec } from '../../ui/codecs.ts';
  import CommandButton from '../../ui/CommandButton.svelte';
  import Field from '../../ui/Field.svelte';
  import Notice from '../../ui/Notice.svelte';
  import Section from '../../ui/Section.svelte';
  import { tryTo } from '../../ui/toasts.svelte.ts';
  import { replay, runCommands, showRun } from './actions.ts';
  import { catalogue, type ListedRun } from './catalogue.svelte.ts';
  import { formatWhen } from '../../ui/dates.ts';
  import { shareOfTraffic } from './wording.ts';

  let { run }: { run: ListedRun } = $props();

  const MAX_NAME_CHARACTERS = 200;
  const nameCodec: Codec<string> = {
    ...textCodec(),
    parse(text) {
      if (text.length <= MAX_NAME_CHARACTERS) return textCodec({ required: true }).parse(text);
      throw new InputError('', `Use at most ${MAX_NAME_CHARACTERS} characters.`);
    },
  };

  const { id, result } = $derived(run);
  const commands = $derived(runCommands([run]));
  const parent = $derived(catalogue.runs.find((each) => each.id === run.parentId));
  const branches = $derived(
    catalogue.runs.filter((each) => each.parentId === id && each.binnedMs === null),
  );
  let check = $state.raw<'running' | Result<'runs.verify'>>();

  const label = (labels: { name?: string; notes?: string }): unknown =>
    tryTo(() => call('runs.label', { id, ...labels }));

  async function verify(): Promise<void> {
    check = 'running';
    check = await tryTo(() => call('runs.verify', { id }));
  }
</script>

<Section>
  <div class="row">
    <CommandButton command={commands.replay} variant="primary" text />
    <CommandButton command={commands.compare} text="Compare" />
    <span class="grow"></span>
    <CommandButton command={commands.save} />
    <CommandButton command={commands.bin} />
  </div>
  {#if run.unsaved}
    <Notice tone="bad">
      {run.unsaved} Backhoe holds the end of this run and keeps trying. Before you quit, export it to
      another disk.
    </Notice>
  {:else if run.status === 'interrupted'}
    <Notice tone="warn">
      This run was interrupted. It is kept up to its last frame, and can be replayed and branched.
    </Notice>
  {/if}
  <Field label="Name" value={run.name} codec={nameCodec} onchange={(name) => label({ name })} />
  <Field
    label="Notes"
    value={run.notes}
    codec={textCodec()}
    multiline
    onchange={(notes) => label({ notes })}
  />
</Section>
<Section>
  <dl class="facts">
    {#if result}
      <dt>Traffic lost</dt>
      <dd>{shareOfTraffic(result.lostBits, result.offeredBits)}</dd>
      {#if result.queuedBits}
        <dt>Still queued</dt>
        <dd>{shareOfTraffic(result.queuedBits, result.offeredBits)}</dd>
      {/if}
      <dt>Mean delay</dt>
      <dd>{formatTime(result.meanDelay)}</dd>
      <dt>Peak utilization at the end</dt>
      <dd>{formatPercent(result.maxUtilization)}</dd>
      <dt>Length</dt>
      <dd>{formatClock(result.recordedSeconds)}</dd>
      <dt>Incidents</dt>
      <dd>{result.incidents}</dd>
    {/if}
    <dt>Scenario</dt>
    <dd>{run.scenarioName}</dd>
    <dt>Strategy</dt>
    <dd>{catalogue.strategyName(run.strategy)}</dd>
    <dt>Engine</dt>
    <dd>{run.engineVersion === null ? 'Not recorded' : `Version ${run.engineVersion}`}</dd>
    <dt>Begun</dt>
    <dd>{formatWhen(run.createdMs)}</dd>
  </dl>
</Section>
{#if parent}
  <Section title="Branched at {formatClock(run.branchSeconds ?? 0)} from">
    {#if parent.binnedMs === null}
      <button class="link truncate" onclick={() => showRun(parent.id)}>{parent.name}</button>
      <div class="row">
        <Button
          size="sm"
          icon={commands.compare.icon}
          onclick={() => navigate('compare', { runIds: [parent.id, id] })}
        >
          Compare with its parent
        </Button>
      </div>
    {:else}
      <p class="muted truncate">{parent.name} (in the bin)</p>
    {/if}
  </Section>
{/if}
{#if branches.length > 0}
  <Section title="Branches">
    {#each branches as branch (branch.id)}
      <button class="link truncate" onclick={() => showRun(branch.id)}>
        {formatClock(branch.branchSeconds ?? 0)}
        {branch.name}
      </button>
    {/each}
  </Section>
{/if}
{#if run.bookmarks.length > 0}
  <Section title="Bookmarks">
    {#each run.bookmarks as { at, label }, index (index)}
      <button class="link truncate" onclick={() => replay(run, at)}>
        {formatClock(at)}
        {label}
      </button>
    {/each}
  </Section>
{/if}
<Section>
  <div class="row">
    <Button size="sm" icon={ShieldCheck} disabled={check === 'running'} onclick={verify}>
      {check === 'running' ? 'Simulating again…' : 'Verify the recording'}
    </Button>
  </div>
  <div role="status">
    {#if check && check !== 'running'}
      {#if check.mismatch}<Notice tone="warn">
          Simulated again, the run no longer gives this recording. {check.mismatch.text} It still replays
          as recorded.
        </Notice>
      {:else}<Notice tone="good">
          Simulated again, the run gives exactly this recording.
        </Notice>{/if}
    {/if}
  </div>
</Section>
