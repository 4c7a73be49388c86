<!-- A command as a button: its icon alone, or with `text` its label too. -->
<script lang="ts">
  import Button from './Button.svelte';
  import { execute, type Command } from './commands.svelte.ts';

  interface Props {
    command: Command;
    /** True for the command's label, or a shorter text. */
    text?: boolean | string;
    variant?: 'default' | 'primary' | 'ghost' | 'danger';
    size?: 'sm' | 'md';
  }
  let { command, text = false, variant, size }: Props = $props();

  const shared = $derived({
    size,
    icon: command.icon,
    shortcut: command.shortcut,
    disabled: command.disabled,
    pressed: command.checked,
    repeats: command.repeats,
    onclick: () => execute(command),
  });
</script>

{#if text === false}
  <Button {...shared} variant={variant ?? 'ghost'} label={command.label} />
{:else}
  <Button
    {...shared}
    variant={variant ?? (command.danger ? 'danger' : 'default')}
    label={command.shortcut || text !== true ? command.label : undefined}
  >
    {text === true ? command.label : text}
  </Button>
{/if}
