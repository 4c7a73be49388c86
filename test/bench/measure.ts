/** Runs `work` once, and gives its result with the wall-clock and processor time that it took. */
export async function measure<T>(work: () => T | Promise<T>) {
  const cpuBefore = process.cpuUsage();
  const start = performance.now();
  const result = await work();
  const { user, system } = process.cpuUsage(cpuBefore);
  return { result, seconds: (performance.now() - start) / 1000, cpuSeconds: (user + system) / 1e6 };
}

/** The most memory that this process has held so far. */
export const peakMegabytes = () => process.resourceUsage().maxRSS / 1024;

/** Prints one figure, beside its target if it has one. */
export function report(work: string, figure: string, target?: { text: string; met: boolean }) {
  const verdict = target ? `target ${target.text}: ${target.met ? 'met' : 'MISSED'}` : '';
  console.log(`${work.padEnd(58)} ${figure.padEnd(28)} ${verdict}`.trimEnd());
}
