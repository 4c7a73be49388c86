// What is particular to each table of a configuration.
import { formatAddress, parseAddress } from '../../../../src-main/model/address.ts';
import { InputError } from '../../../../src-main/model/errors.ts';
import type { ConfigForm } from '../../../../src-main/wording/config-fields/index.ts';
import { some } from '../../../../src-main/wording/phrases.ts';
import { usesOfPolicy, type PolicyKind } from '../../../editing/edits/policies.ts';
import { valueIn, type TreePath } from '../../../editing/edits/tree.ts';
import type { Choice } from '../../../ui/types.ts';
import { holderName, peerChoices } from './addresses.ts';
import type { ConfigEditor } from './config-editor.svelte.ts';
import { lineOf, summaryOf } from './fields.ts';

export interface Row {
  title: string;
  /** Beside the title, such as whose address that is. */
  note?: string;
  summary: string;
  /** Set if it cannot be removed. */
  fixed?: boolean;
}

const isNeighbors = (table: TreePath): boolean => table.at(-1) === 'neighbors';

export function tableRow(
  { network, config }: ConfigEditor,
  form: ConfigForm,
  table: TreePath,
  key: string,
): Row {
  const value = valueIn(config, [...table, key]);
  if (!Array.isArray(value)) {
    const note = isNeighbors(table) ? (holderName(network, key) ?? 'Not drawn') : undefined;
    return { title: key, note, summary: summaryOf(form.fields, value) };
  }
  const lines = value.map((entry) => Object.values(lineOf(form, entry)).filter(Boolean).join(': '));
  return { title: key, summary: lines.join('; ') || 'No entries' };
}

export function keyChoices({ network, node }: ConfigEditor, table: TreePath): Choice[] {
  return isNeighbors(table) ? peerChoices(network, node) : [];
}

/** A new neighbour begins with the AS that it is in and, if it goes by its loopback, with ours. */
export function likelyEntry({ network, node }: ConfigEditor, table: TreePath, key: string): object {
  const { addresses, scenario } = network;
  const holder = isNeighbors(table) ? addresses.holderOf(parseAddress(key) ?? -1) : undefined;
  if (!holder || formatAddress(holder.address.address) !== key) return {};
  return {
    remoteAs: scenario.nodes[holder.node].config?.bgp?.as,
    updateSource: holder.kind === 'loopback' ? addresses.loopbacks[node].name : undefined,
  };
}

function userAt([section, part, key]: TreePath): string {
  if (section === 'policy') return `the route map ${key}`;
  if (part === 'neighbors') return `the neighbour ${key}`;
  return section === 'isis' ? 'IS-IS' : String(section).toUpperCase();
}

/** Throws if the entry is a list or a route map that something uses. */
export function checkUnused(config: object, [section, kind]: TreePath, name: string): void {
  const uses = section === 'policy' ? usesOfPolicy(config, kind as PolicyKind, name) : [];
  if (uses.length === 0) return;
  throw new InputError(
    '',
    `${name} is used by ${some([...new Set(uses.map(userAt))])}. Take it off there first.`,
  );
}
