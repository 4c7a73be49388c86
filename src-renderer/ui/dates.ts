/** "Today 14:05", "Yesterday 09:30" or "3 Mar 2026". */
export function formatWhen(ms: number, now = new Date()): string {
  const then = new Date(ms);
  const time = then.toLocaleTimeString('en-GB', { timeStyle: 'short' });
  const yesterday = new Date(now.getFullYear(), now.getMonth(), now.getDate() - 1);
  if (then.toDateString() === now.toDateString()) return `Today ${time}`;
  if (then.toDateString() === yesterday.toDateString()) return `Yesterday ${time}`;
  return then.toLocaleDateString('en-GB', { dateStyle: 'medium' });
}
