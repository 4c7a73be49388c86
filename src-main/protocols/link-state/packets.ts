/** Divides a list among as few packets as hold it, each with `roomBytes` for its share. */
export function inPackets<Item>(
  items: Iterable<Item>,
  roomBytes: number,
  bytesOf: (item: Item) => number,
): Item[][] {
  const packets: Item[][] = [];
  let filled = Infinity;
  for (const item of items) {
    const bytes = bytesOf(item);
    if (filled + bytes > roomBytes) {
      packets.push([]);
      filled = 0;
    }
    packets[packets.length - 1].push(item);
    filled += bytes;
  }
  return packets;
}
