<!-- A scheduled commit: what it changes, and its comment. -->
<script lang="ts">
  import type { Network } from '../../src-main/graph/network.ts';
  import { configureAction, statementsOfCommit } from '../../src-main/graph/running-config.ts';
  import type { Configure } from '../../src-main/model/events.ts';
  import { describeEdit } from '../../src-main/wording/describe-edit.ts';
  import { optional, textCodec } from '../ui/codecs.ts';
  import Field from '../ui/Field.svelte';
  import StatementList from './StatementList.svelte';

  interface Props {
    network: Network;
    commit: Configure;
    onchange: (commit: Configure) => void;
    /** Opens the forms on what it changes on one router. */
    onopen?: (router: string) => void;
  }
  let { network, commit, onchange, onopen }: Props = $props();

  const statements = $derived(statementsOfCommit(network, commit));

  function remove(index: number): void {
    const { changes, settings } = configureAction(network, statements.toSpliced(index, 1));
    onchange({ ...commit, changes, settings });
  }
</script>

<p class="small muted">These changes are made together{commit.author && ` by ${commit.author}`}:</p>
<StatementList
  lines={statements.map((each) => describeEdit(network, each, each.value))}
  onremove={statements.length > 1 ? remove : undefined}
/>
{#if onopen}
  {#each new Set(commit.changes?.map(({ node }) => node)) as router (router)}
    <button class="link small" onclick={() => onopen(router)}>
      Edit the changes on {network.nodeName(network.node(router))}…
    </button>
  {/each}
{/if}
<Field
  label="Comment"
  value={commit.comment}
  codec={optional(textCodec())}
  onchange={(comment) => onchange({ ...commit, comment })}
/>
