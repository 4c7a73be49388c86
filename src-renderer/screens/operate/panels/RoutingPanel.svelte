<script lang="ts">
  import RotateCcw from '@lucide/svelte/icons/rotate-ccw';
  import { settingsSetBy } from '../../../../src-main/model/events.ts';
  import type { ParameterValue } from '../../../../src-main/model/parameters.ts';
  import { SAME_EXITS } from '../../../../src-main/wording/optimum-gap.ts';
  import Button from '../../../ui/Button.svelte';
  import EmptyState from '../../../ui/EmptyState.svelte';
  import { confirm } from '../../../ui/overlays.svelte.ts';
  import ParameterForm from '../../../ui/ParameterForm.svelte';
  import Section from '../../../ui/Section.svelte';
  import StrategyCard from '../../../ui/StrategyCard.svelte';
  import { tryTo } from '../../../ui/toasts.svelte.ts';
  import Facts from '../../../workbench/inspector/Facts.svelte';
  import { configuredProtocols } from './configured-protocols.ts';
  import type { RunSource } from '../run-source.svelte.ts';
  import { openRun } from '../open-run.svelte.ts';

  let { source }: { source: RunSource } = $props();

  const { run } = $derived(source.player);
  const { strategy } = $derived(openRun);
  const values = $derived(source.actionContext.parameters);

  const configured = $derived(configuredProtocols(source.state));
  const changed = $derived(
    run.actions.some((action) => Object.keys(settingsSetBy(action)).length > 0),
  );

  async function change(key: string, value: ParameterValue): Promise<void> {
    const spec = strategy?.parameters.find((each) => each.key === key);
    if (!spec?.fixed) return openRun.act([{ type: 'strategy-set', key, value }]);
    const agreed = await confirm({
      title: 'Start a new run with this setting?',
      text: `“${spec.label}” cannot change while routers are running. Your actions so far are taken again in the new run.`,
      confirm: 'Start a new run',
    });
    if (agreed)
      await openRun.restart({
        settings: { parameters: { ...run.settings.parameters, [key]: value } },
      });
  }
</script>

{#if strategy}
  <Section><StrategyCard {strategy} /></Section>
  {#if configured.length > 0}
    <Section title="In the configurations">
      <Facts facts={configured} />
      <p class="small muted">{SAME_EXITS}</p>
    </Section>
  {/if}
  <Section title="Settings">
    {#if strategy.parameters.length > 0}
      <ParameterForm specs={strategy.parameters} {values} onchange={change} />
    {:else}
      <p class="small muted">
        It has none for the whole network. Select a router, and its Config tab shows what that
        router runs.
      </p>
    {/if}
  </Section>
  {#if changed}
    <div class="again">
      <Button
        variant="primary"
        icon={RotateCcw}
        onclick={() => tryTo(() => openRun.restart({ keepSettings: true }))}
      >
        Run it again with these settings
      </Button>
    </div>
  {/if}
{:else}
  <EmptyState
    title="An unknown strategy"
    text="This run was made with “{run.strategy}”, which this version does not have. Its recording still plays."
  />
{/if}

<style>
  .again {
    position: sticky;
    bottom: 0;
    display: grid;
    margin-top: auto;
    padding: 8px 14px;
    border-top: 1px solid var(--border);
    background: var(--surface);
  }
</style>
