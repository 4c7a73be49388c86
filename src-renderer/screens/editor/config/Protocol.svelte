<!-- OSPF, IS-IS or BGP on one router, or the ways to start it. -->
<script lang="ts">
  import { configuresIgp } from '../../../../src-main/model/config/enabled.ts';
  import { valueName } from '../../../../src-main/wording/config-fields/index.ts';
  import { Design } from '../../../editing/design/design.ts';
  import {
    setProtocol,
    startingSection,
    type RoutingProtocol,
  } from '../../../editing/design/protocols.ts';
  import Button from '../../../ui/Button.svelte';
  import EmptyState from '../../../ui/EmptyState.svelte';
  import { tryTo } from '../../../ui/toasts.svelte.ts';
  import { runEverywhere } from '../routing-commands.ts';
  import type { ConfigEditor } from './config-editor.svelte.ts';
  import Part from './Part.svelte';
  import Settings from './Settings.svelte';

  let { editor, protocol }: { editor: ConfigEditor; protocol: RoutingProtocol } = $props();

  const { build, config, node, scheduled } = $derived(editor);
  const name = $derived(valueName(protocol));
  const timers = $derived(build.strategies.find(({ id }) => id === protocol));
  const runs = $derived(protocol === 'ospf' ? configuresIgp(config, protocol) : config[protocol]);
  const offersAll = $derived(!scheduled && new Design(build.scenario).isOurs(node));
  const whyNot = $derived(
    build.configured
      ? undefined
      : 'The network is only drawn, so the strategy routes on every link. Once a router has a protocol, each runs only what it is configured for.',
  );

  function turn(on: boolean): void {
    const label = `${on ? 'Start' : 'Stop'} ${name}`;
    if (!scheduled) return build.change(label, (now) => setProtocol(now, node, protocol, on));
    editor.set(label, [protocol], on ? startingSection(build.scenario, node, protocol) : undefined);
    for (const each of on ? [] : Object.keys(config.interfaces ?? {}))
      editor.set(label, ['interfaces', each, protocol], undefined);
  }
</script>

{#if runs}
  <Part {editor} section={protocol} />
  {#if timers}<Settings {editor} protocol={timers} />{/if}
  <div class="row">
    <Button size="sm" onclick={() => tryTo(() => turn(false))}>
      Remove {name} from this router
    </Button>
  </div>
{:else}
  <EmptyState title="{name} is not configured on this router" text={whyNot}>
    {#if offersAll}
      <Button variant="primary" onclick={() => tryTo(() => runEverywhere(build, protocol))}>
        Run {name} on all our routers
      </Button>
    {/if}
    <Button onclick={() => tryTo(() => turn(true))}>Run it on this router only</Button>
  </EmptyState>
{/if}
