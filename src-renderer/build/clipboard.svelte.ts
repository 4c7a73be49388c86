// What was copied in the editor. The system's clipboard gets it as rows for a spreadsheet.
import type { Network } from '../../src-main/model/network.ts';
import type { Clip } from './arrange.ts';
import { sheetText } from './spreadsheet.ts';

class Clipboard {
  clip: Clip | undefined = $state.raw();
  /** What was put on the system's clipboard with `clip`. Any other text there is newer. */
  text = '';

  hold(clip: Clip, network: Network): void {
    this.clip = clip;
    this.text = sheetText(rowsOf(clip, network));
    copyText(this.text);
  }
}

export const clipboard = new Clipboard();

function rowsOf(
  { fragment: { nodes, links, demands } }: Clip,
  network: Network,
): (string | number)[][] {
  const name = (id: string): string => network.nodeName(network.node(id));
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

/** By a copy event, since the desktop app denies the permission that `navigator.clipboard` needs. */
export function copyText(text: string): void {
  const fill = (event: ClipboardEvent): void => {
    event.clipboardData?.setData('text/plain', text);
    event.preventDefault();
  };
  document.addEventListener('copy', fill);
  document.execCommand('copy');
  document.removeEventListener('copy', fill);
}
