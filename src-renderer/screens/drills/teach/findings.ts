// A fault's place in a drill file, as the editor names it.
import type { EditorTab, VariantPart } from './draft.svelte.ts';

export interface Whereabouts {
  label: string;
  tab: EditorTab;
  variant?: number;
  part?: VariantPart;
}

const PARTS: Record<string, string> = {
  incident: 'incident',
  maintenance: 'planned work',
  cause: 'the cause',
};

export function whereabouts(place: string): Whereabouts {
  const [, variant, part, item] = /^variants\[(\d+)\](?:\.(\w+)(?:\[(\d+)\])?)?/.exec(place) ?? [];
  if (variant !== undefined) {
    const within = part in PARTS ? `, ${PARTS[part]}${item ? ` ${Number(item) + 1}` : ''}` : '';
    const label = `Variant ${Number(variant) + 1}${within}`;
    return {
      label,
      tab: 'incident',
      variant: Number(variant),
      part: part as VariantPart | undefined,
    };
  }
  if (place.startsWith('scenario.strategy')) return { label: 'Routing', tab: 'routing' };
  if (place.startsWith('scenario')) return { label: 'The network', tab: 'incident' };
  return { label: place === 'strike' ? 'The strike' : place, tab: 'rules' };
}
