import { EventEmitter } from 'node:events';
import { expect, onTestFinished, test, vi } from 'vitest';
import { interruption } from '../../../src-main/hosts/cli/interruption.ts';

const LOSS = 'The run "Abilene" is not saved: the disk is full.';

function listen(losses: string[], atTerminal: boolean) {
  vi.useFakeTimers();
  const printed = vi.spyOn(console, 'error').mockImplementation(() => {});
  onTestFinished(() => (vi.useRealTimers(), printed.mockRestore()));
  const signals = new EventEmitter();
  const stopped = vi.fn();
  void interruption({ unsavedWork: () => losses }, signals, atTerminal).then(stopped);
  const send = (signal: string, thenMs = 0) => (
    signals.emit(signal),
    vi.advanceTimersByTimeAsync(thenMs)
  );
  return { send, stopped, lines: () => printed.mock.calls.flat() };
}

test.for([
  [[], 'SIGINT', true],
  [[LOSS], 'SIGTERM', true],
  [[LOSS], 'SIGINT', false],
] as const)(
  'with %j unsaved, %s stops it at once (at a terminal: %s)',
  async ([losses, signal, atTerminal]) => {
    const { send, stopped, lines } = listen([...losses], atTerminal);
    await send(signal);
    await send(signal);
    expect(stopped.mock.calls).toEqual([[losses.length === 0]]);
    expect(lines()).toEqual(losses.map((loss) => `warning: ${loss}`));
  },
);

test('at a terminal, work is given up only by a second Ctrl+C, and not by the echo of the first', async () => {
  const { send, stopped, lines } = listen([LOSS], true);
  await send('SIGINT', 5);
  await send('SIGINT', 3000);
  expect(stopped).not.toHaveBeenCalled();
  expect(lines()).toEqual([`warning: ${LOSS}`, expect.stringContaining('Ctrl+C again')]);
  await send('SIGINT');
  expect(stopped.mock.calls).toEqual([[false]]);
});
