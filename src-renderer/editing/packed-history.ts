// An undo history as text, so that it can outlast a reload. A step holds only what it changes.
import type { Scenario } from '../../src-main/model/scenario.ts';
import type { SaveState } from './autosave.ts';
import { LISTS, type ListName } from './edits/limits.ts';
import type { Selection } from './edits/selection.ts';
import type { EditorState } from './editor.svelte.ts';
import type { Step, Steps } from './history.ts';

/** Part of a list: a run of items of the neighbouring version's list, or one new item. */
type Part = [start: number, end: number] | { item: object };

/** A scenario in terms of its neighbour in the history. A list that is left out is the same. */
interface Delta {
  fields: Omit<Scenario, ListName>;
  lists: Partial<Record<ListName, Part[]>>;
}

interface PackedStep {
  label: string;
  selections: Record<End, Selection>;
  /** The end of the step that is further from the present. */
  far: Delta;
}

type End = 'before' | 'after';

export interface Unpacked {
  scenario: Scenario;
  saveState: SaveState;
  steps: Steps<EditorState>;
}

function partsOf(items: readonly object[], near: readonly object[]): Part[] {
  // Most edits touch one place, so only what lies between the unchanged ends is indexed.
  const shorter = Math.min(items.length, near.length);
  let [head, tail] = [0, 0];
  while (head < shorter && items[head] === near[head]) head++;
  while (head + tail < shorter && items.at(-1 - tail) === near.at(-1 - tail)) tail++;
  const places = new Map(near.slice(head, near.length - tail).map((item, at) => [item, head + at]));
  const parts: Part[] = [[0, head]];
  for (const item of items.slice(head, items.length - tail)) {
    const [at, last] = [places.get(item), parts.at(-1)];
    if (at === undefined) parts.push({ item });
    else if (Array.isArray(last) && last[1] === at) last[1]++;
    else parts.push([at, at + 1]);
  }
  return [...parts, [near.length - tail, near.length]];
}

function deltaOf(scenario: Scenario, near: Scenario): Delta {
  const { nodes, links, demands, events, ...fields } = scenario;
  const lists = { nodes, links, demands, events };
  const changed = LISTS.filter((list) => lists[list] !== near[list]);
  return {
    fields,
    lists: Object.fromEntries(changed.map((list) => [list, partsOf(lists[list], near[list])])),
  };
}

function applyDelta({ fields, lists }: Delta, near: Scenario): Scenario {
  const itemsOf = (list: ListName): readonly object[] =>
    lists[list]?.flatMap((part): object[] =>
      Array.isArray(part) ? near[list].slice(...part) : [part.item],
    ) ?? near[list];
  return {
    ...fields,
    ...Object.fromEntries(LISTS.map((list) => [list, itemsOf(list)])),
  } as Scenario;
}

/**
 * At most `maxLength` characters, with the steps furthest from the present left out to fit. Gives
 * nothing if no step fits.
 */
export function packHistory(
  { scenario, saveState, steps }: Unpacked,
  maxLength: number,
): string | undefined {
  const present = JSON.stringify({ scenario, saveState });
  let room = maxLength - `[${present},[],[]]`.length;
  const pack = (stack: readonly Step<EditorState>[], end: End): string[] => {
    const texts: string[] = [];
    let near = scenario;
    for (const step of stack.toReversed()) {
      const text = JSON.stringify({
        label: step.label,
        selections: { before: step.before.selection, after: step.after.selection },
        far: deltaOf(step[end].scenario, near),
      } satisfies PackedStep);
      if (text.length >= room) break;
      room -= text.length + 1;
      texts.push(text);
      near = step[end].scenario;
    }
    return texts;
  };
  const [done, undone] = [pack(steps.done, 'before'), pack(steps.undone, 'after')];
  if (done.length + undone.length === 0) return undefined;
  return `[${present},[${done.join()}],[${undone.join()}]]`;
}

export function unpackHistory(text: string): Unpacked {
  const [present, done, undone] = JSON.parse(text) as [
    Omit<Unpacked, 'steps'>,
    PackedStep[],
    PackedStep[],
  ];
  const unpack = (stack: readonly PackedStep[], end: End): Step<EditorState>[] => {
    let near = present.scenario;
    return stack
      .map(({ label, selections, far }) => {
        const ends = { before: near, after: near };
        near = ends[end] = applyDelta(far, near);
        const at = (which: End): EditorState => ({
          scenario: ends[which],
          selection: selections[which],
        });
        return { label, before: at('before'), after: at('after') };
      })
      .reverse();
  };
  return { ...present, steps: { done: unpack(done, 'before'), undone: unpack(undone, 'after') } };
}
