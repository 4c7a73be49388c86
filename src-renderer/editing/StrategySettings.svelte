<!-- Settings of the scenario's strategy. One that does not go with the others is refused in place. -->
<script lang="ts">
  import type {
    ParameterSpec,
    ParameterValue,
    ParameterValues,
  } from '../../src-main/model/parameters.ts';
  import { call } from '../api.ts';
  import Notice from '../ui/Notice.svelte';
  import ParameterForm from '../ui/ParameterForm.svelte';
  import { errorText } from '../ui/toasts.svelte.ts';

  interface Props {
    strategy: string;
    specs: readonly ParameterSpec[];
    /** Every setting in force, also those that `specs` does not show. */
    values: ParameterValues;
    /** Gives the edit to make if the value is accepted. The selection may have moved on by then. */
    prepare: (key: string, value: ParameterValue) => () => void;
  }
  let { strategy, specs, values, prepare }: Props = $props();

  let refusal = $state<string>();

  async function change(key: string, value: ParameterValue): Promise<void> {
    const accept = prepare(key, value);
    refusal = undefined;
    try {
      await call('strategies.check', { id: strategy, parameters: { ...values, [key]: value } });
      accept();
    } catch (error) {
      refusal = errorText(error);
    }
  }
</script>

<ParameterForm {specs} {values} onchange={change} />
{#if refusal}<div class="refusal"><Notice tone="bad">{refusal}</Notice></div>{/if}

<style>
  .refusal {
    position: sticky;
    bottom: 8px;
    margin-top: 8px;
  }
</style>
