import type { NetworkState } from '../../../src-main/graph/network-state.ts';
import { offersFor } from '../../../src-main/operator/actions/catalogue.ts';
import type { Answers } from '../../../src-main/operator/actions/form.ts';
import { answersTo } from '../../../src-renderer/workbench/actions/form.ts';

/** The actions of a form about the first link, with these answers typed over its own, in order. */
export function submitted(state: NetworkState, id: string, ...typed: number[]) {
  const context = { state, strategy: { id: '', name: '', parameters: [] }, parameters: {} };
  const offer = offersFor(context, { kind: 'link', index: 0 }).find((each) => each.id === id);
  if (!offer || !('form' in offer)) throw new Error(`No form for ${id} is on offer.`);
  const form = offer.form();
  const fields = form.fields({});
  const given: Answers = Object.fromEntries(
    typed.map((value, place) => [fields[place].key, value]),
  );
  return form.actions(answersTo(fields, given), 1);
}
