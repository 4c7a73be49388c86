import type { ConsoleEntry } from '../../../src-main/operator/console/console.ts';
import type { Completion } from '../../../src-main/operator/actions/grammar/parse.ts';
import { errorText } from '../../ui/toasts.svelte.ts';

/** What a console is connected to. */
export interface ConsoleBackend {
  now(): number;
  /** Throws the reason for a refusal. */
  run(line: string): Promise<ConsoleEntry>;
  complete(line: string): Completion | Promise<Completion>;
}

/** A console's transcript and prompt. They stay while another tab is showing. */
export class ConsoleState {
  transcript: (ConsoleEntry & { refused?: boolean })[];
  /** What is in the prompt. */
  line = $state('');
  readonly backend: ConsoleBackend;

  constructor(backend: ConsoleBackend, transcript: ConsoleEntry[] = []) {
    this.backend = backend;
    this.transcript = $state.raw(transcript);
  }

  print(entry: ConsoleState['transcript'][number]): void {
    this.transcript = [...this.transcript, entry];
  }

  /** A line that a click stands for. Its refusal is thrown. */
  async send(line: string): Promise<void> {
    this.print(await this.backend.run(line));
  }

  /** A line that was typed. Its refusal is printed under it. */
  async enter(command: string): Promise<void> {
    await this.send(command).catch((error) => {
      const lines = errorText(error).split('\n');
      this.print({ at: this.backend.now(), command, lines, refused: true });
    });
  }
}
