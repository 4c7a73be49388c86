<script lang="ts">
  import type { ParameterValue } from '../../../src-main/model/parameters.ts';
  import EmptyState from '../../ui/EmptyState.svelte';
  import { confirm } from '../../ui/overlays.svelte.ts';
  import ParameterForm from '../../ui/ParameterForm.svelte';
  import Section from '../../ui/Section.svelte';
  import StrategyCard from '../../ui/StrategyCard.svelte';
  import { parametersAfter } from '../run/moments.ts';
  import type { Player } from '../run/player.svelte.ts';
  import { session } from '../session.svelte.ts';

  let { player }: { player: Player } = $props();

  const { run, eventCount } = $derived(player);
  const { strategy } = $derived(session);
  const values = $derived(
    parametersAfter(run.settings.parameters, run.events.slice(0, eventCount)),
  );

  async function change(key: string, value: ParameterValue): Promise<void> {
    const spec = strategy?.parameters.find((each) => each.key === key);
    if (!spec?.fixed) return session.act([{ type: 'strategy-set', key, value }]);
    const agreed = await confirm({
      title: 'Start a new run with this setting?',
      text: `“${spec.label}” cannot change while routers are running. Your actions so far are taken again in the new run.`,
      confirm: 'Start a new run',
    });
    if (agreed)
      await session.restart({
        settings: { parameters: { ...run.settings.parameters, [key]: value } },
      });
  }
</script>

{#if strategy}
  <Section><StrategyCard {strategy} /></Section>
  <Section title="Settings">
    <ParameterForm specs={strategy.parameters} {values} onchange={change} />
  </Section>
{:else}
  <EmptyState
    title="An unknown strategy"
    text="This run was made with “{run.strategy}”, which this version does not have. Its recording still plays."
  />
{/if}
