<!-- One router's interfaces, static routes and settings of its own. It begins folded. -->
<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import X from '@lucide/svelte/icons/x';
  import { formatPrefix } from '../../../../src-main/model/address.ts';
  import type { Scenario } from '../../../../src-main/model/scenario.ts';
  import {
    removeInterface,
    renameInterface,
    setAddress,
    setStatement,
    setStaticRoutes,
    staticRoutesOf,
  } from '../../../editing/edits/router-config.ts';
  import StatementList from '../../../editing/StatementList.svelte';
  import Button from '../../../ui/Button.svelte';
  import { optional } from '../../../ui/codecs.ts';
  import Field from '../../../ui/Field.svelte';
  import Section from '../../../ui/Section.svelte';
  import { tryTo } from '../../../ui/toasts.svelte.ts';
  import type { BuildState } from '../build-state.svelte.ts';
  import {
    describeRoute,
    describeSetting,
    interfaceAddressCodec,
    interfaceNameCodec,
    ownSettings,
    roleOf,
  } from '../config-forms.ts';

  let { build, node }: { build: BuildState; node: number } = $props();

  /** A longer name gets a line of its own. */
  const MAX_NAME_BESIDE = 10;

  const { network, scenario } = $derived(build);
  const routes = $derived(staticRoutesOf(scenario, node));
  const settings = $derived(ownSettings(network, node));

  const edit = (label: string, change: (now: Scenario) => Scenario): void =>
    build.editor.edit(label, change);
</script>

{#snippet heading(title: string, kind: 'stub' | 'route' | 'setting', text: string, label: string)}
  <div class="row part">
    <h4 class="small grow">{title}</h4>
    <Button
      size="sm"
      variant="ghost"
      icon={Plus}
      aria-label={label}
      onclick={() => (build.dialog = { kind, node })}
    >
      {text}
    </Button>
  </div>
{/snippet}

<Section>
  <details bind:open={build.showsConfig}>
    <summary class="eyebrow">Configuration</summary>
    {#if build.showsConfig}
      <div class="stack">
        {@render heading('Interfaces', 'stub', 'Stub network', 'Add a stub network')}
        {#each network.addresses.byNode[node] as each, place (place)}
          {@const isExtra = each.kind !== 'link' && each !== network.addresses.loopbacks[node]}
          <div class="interface" class:stacked={each.name.length > MAX_NAME_BESIDE}>
            <div class="role row small muted">
              <span class="grow truncate">{roleOf(network, each)}</span>
              {#if !each.written}<span>assigned</span>{/if}
              {#if isExtra}
                <Button
                  size="sm"
                  variant="ghost"
                  icon={X}
                  label="Remove {each.name}"
                  onclick={() =>
                    tryTo(() => {
                      const before = scenario;
                      edit('Remove interface', (now) => removeInterface(now, each));
                      build.reportDeleted(before);
                    })}
                />
              {/if}
            </div>
            <Field
              hideLabel
              label="Name of {each.name}"
              value={each.name}
              codec={interfaceNameCodec}
              onchange={(name) =>
                edit('Rename interface', (now) => renameInterface(now, each, name))}
            />
            <Field
              hideLabel
              label="Address of {each.name}"
              value={each.written ? formatPrefix(each.address) : undefined}
              placeholder={formatPrefix(each.address)}
              codec={optional(interfaceAddressCodec)}
              onchange={(address) =>
                edit('Change address', (now) => setAddress(now, each, address))}
            />
          </div>
        {/each}

        {@render heading('Static routes', 'route', 'Route', 'Add a static route')}
        <StatementList
          lines={routes.map(describeRoute)}
          onopen={(route) => (build.dialog = { kind: 'route', node, route })}
          onremove={(route) =>
            edit('Remove static route', (now) =>
              setStaticRoutes(now, node, routes.toSpliced(route, 1)),
            )}
        />

        {@render heading('Settings that differ here', 'setting', 'Setting', 'Add a setting')}
        <StatementList
          lines={settings.map((each) => describeSetting(each, build.strategies))}
          onremove={(index) =>
            edit('Remove setting', (now) =>
              setStatement(now, node, { ...settings[index], value: undefined }),
            )}
        />
      </div>
    {/if}
  </details>
</Section>

<style>
  summary {
    cursor: pointer;
  }
  .stack {
    gap: 4px;
  }
  .part {
    margin-top: 8px;
  }
  h4 {
    margin: 0;
    font-weight: 600;
  }
  .interface {
    display: grid;
    grid-template-columns: minmax(0, 2fr) minmax(0, 3fr);
    align-items: start;
    gap: 2px 6px;
  }
  .stacked {
    grid-template-columns: minmax(0, 1fr);
  }
  .role {
    grid-column: 1 / -1;
  }
</style>
