<script lang="ts">
  import { formatClock } from '../../../src-main/model/units.ts';
  import { narrow } from '../../ui/narrow.ts';
  import { tryTo } from '../../ui/toasts.svelte.ts';
  import type { ConsoleState } from './console-state.svelte.ts';
  import { completed, Recall } from './prompt.ts';

  let { console, networkName }: { console: ConsoleState; networkName: string } = $props();

  const MAX_SHOWN = 300;
  const MAX_CANDIDATES = 40;

  const recall = new Recall();
  let input: HTMLInputElement;
  let log: HTMLElement;
  let candidates = $state.raw<string[]>([]);
  const shown = $derived(console.transcript.slice(-MAX_SHOWN));

  export function focus(): void {
    input.focus();
  }

  function setLine(line: string): void {
    console.line = line;
    candidates = [];
  }

  async function complete(line: string): Promise<void> {
    const completion = await console.backend.complete(line);
    if (line !== console.line) return;
    setLine(completed(line, completion));
    if (completion.candidates.length > 1) candidates = completion.candidates;
  }

  function onkeydown(event: KeyboardEvent): void {
    const { key } = event;
    const { line } = console;
    if (event.isComposing) return;
    if (key === 'Enter') {
      setLine('');
      recall.reset();
      if (line.trim() !== '') void console.enter(line.trim());
    } else if (key === 'ArrowUp' || key === 'ArrowDown') {
      const earlier = console.transcript.flatMap(({ command }) => command ?? []);
      setLine(recall.step(earlier, line, key === 'ArrowUp' ? 1 : -1));
    } else if (key === 'Escape') {
      if (line === '') input.blur();
      setLine('');
      // On an empty line Tab moves on as usual, so the keyboard is never trapped here.
    } else if (key === 'Tab' && !event.shiftKey && line !== '') void tryTo(() => complete(line));
    else return;
    event.preventDefault();
  }

  // An answer that is longer than the pane is shown from its top.
  $effect(() => {
    if (shown.length > 0) log.scrollTop = (log.lastElementChild as HTMLElement).offsetTop - 4;
  });
</script>

<!-- A click on the output leads to the prompt, which the keyboard reaches by itself. -->
<!-- svelte-ignore a11y_no_noninteractive_tabindex, a11y_click_events_have_key_events, a11y_no_noninteractive_element_interactions -->
<div
  bind:this={log}
  class="log mono scroll"
  class:compact={narrow.current}
  role="log"
  aria-label="Console output"
  tabindex="0"
  onclick={() => getSelection()?.isCollapsed && input.focus()}
>
  <p class="muted">Connected to {networkName}. Type “help” for the commands.</p>
  {#each shown as entry (entry)}
    {@const { at, command, lines, refused } = entry}
    <div class="entry">
      <span class="muted">{formatClock(at)}</span>
      <div>
        {#if command !== undefined}<p class="command">&gt; {command}</p>{/if}
        <pre class:bad={refused} class:sentence={refused || lines.length === 1}>{lines.join(
            '\n',
          )}</pre>
      </div>
    </div>
  {/each}
</div>
<div class="prompt mono">
  <p class="candidates muted" aria-live="polite">
    {candidates.slice(0, MAX_CANDIDATES).join('   ')}{candidates.length > MAX_CANDIDATES
      ? '   …'
      : ''}
  </p>
  <label class="row">
    <span class="command" aria-hidden="true">&gt;</span>
    <input
      bind:this={input}
      bind:value={console.line}
      class="grow"
      aria-label="Console"
      placeholder="help"
      maxlength="500"
      autocomplete="off"
      autocapitalize="off"
      spellcheck="false"
      oninput={() => (candidates = [])}
      {onkeydown}
    />
  </label>
</div>

<style>
  .log {
    position: relative;
    flex: 1 1 0;
    padding: 6px 12px;
    background: var(--sunken);
    line-height: 1.4;
  }
  .mono {
    font-variant-ligatures: none;
  }
  .compact {
    font-size: var(--text-xs);
  }
  .entry {
    display: grid;
    grid-template-columns: auto minmax(0, 1fr);
    gap: 10px;
    margin-top: 6px;
  }
  .command {
    color: var(--accent);
    font-weight: 600;
    overflow-wrap: anywhere;
  }
  pre {
    margin: 0;
    font: inherit;
  }
  .sentence,
  .candidates {
    white-space: pre-wrap;
  }
  .prompt {
    flex: none;
    padding: 0 12px;
    border-top: 1px solid var(--border);
  }
  .prompt:focus-within {
    box-shadow: inset 3px 0 var(--accent);
  }
  input {
    height: 30px;
    padding: 0;
    border: 0;
    outline: none;
    background: none;
  }
</style>
