import type { CallOptions } from '../../../src-main/wire/messages.ts';
import type { Progress } from '../../api.ts';
import { errorText } from '../../ui/toasts.svelte.ts';

/** One long request at a time: starting another cancels the one before. */
export class Job {
  progress = $state.raw<Progress>();
  error = $state<string>();
  private current = $state.raw<AbortController>();

  get running(): boolean {
    return this.current !== undefined;
  }

  /** `keep` gets the answer, unless the request has failed or been cancelled. */
  async start<T>(
    ask: (supervision: CallOptions) => Promise<T>,
    keep: (answer: T) => void,
  ): Promise<void> {
    this.cancel();
    const { signal } = (this.current = new AbortController());
    const onProgress = (progress: Progress): void => {
      if (!signal.aborted) this.progress = progress;
    };
    try {
      const answer = await ask({ signal, onProgress });
      if (!signal.aborted) keep(answer);
    } catch (error) {
      if (!signal.aborted) this.error = errorText(error);
    }
    if (!signal.aborted) this.current = this.progress = undefined;
  }

  cancel(): void {
    this.current?.abort();
    this.current = this.progress = this.error = undefined;
  }
}
