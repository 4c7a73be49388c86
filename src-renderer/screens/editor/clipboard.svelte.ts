// What was copied in the editor. The system's clipboard gets it as rows for a spreadsheet.
import type { Network } from '../../../src-main/graph/network.ts';
import type { Clip } from './arrange.ts';
import { endName } from '../../editing/demand-parts.ts';
import { sheetText } from './spreadsheet.ts';

class Clipboard {
  clip: Clip | undefined = $state.raw();
  private text = '';

  /** Gives the text to put on the system's clipboard. */
  hold(clip: Clip, network: Network): string {
    this.clip = clip;
    return (this.text = sheetText(rowsOf(clip, network)));
  }

  /** The clip that `text` from the system's clipboard stands for. Any other text has replaced it. */
  clipFor(text: string): Clip | undefined {
    if (text.replaceAll('\r', '') !== this.text.replaceAll('\r', '')) this.clip = undefined;
    return this.clip;
  }
}

export const clipboard = new Clipboard();

function rowsOf(
  { fragment: { nodes, links, demands } }: Clip,
  network: Network,
): (string | number)[][] {
  const name = (id: string): string => endName(network, id);
  if (links.length > 0) {
    const rows = links.map(({ from, to, capacity, delay, metric }) => [
      name(from),
      name(to),
      capacity,
      delay,
      metric,
    ]);
    return [['From', 'To', 'Capacity (b/s)', 'Delay (s)', 'Metric'], ...rows];
  }
  if (nodes.length > 0) return nodes.map(({ id }) => [name(id)]);
  return [
    ['From', 'To', 'Rate (b/s)'],
    ...demands.map(({ from, to, rate }) => [name(from), name(to), rate]),
  ];
}
