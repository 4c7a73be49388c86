<script lang="ts">
  import CircleQuestionMark from '@lucide/svelte/icons/circle-question-mark';
  import Moon from '@lucide/svelte/icons/moon';
  import Search from '@lucide/svelte/icons/search';
  import Sun from '@lucide/svelte/icons/sun';
  import Button from '../ui/Button.svelte';
  import { allCommands, runCommand } from '../ui/commands.svelte.ts';
  import Menu from '../ui/Menu.svelte';
  import { theme } from '../ui/theme.svelte.ts';
  import logo from './logo.svg';
  import { navigate, navigation } from './navigation.svelte.ts';
  import { SCREENS } from './screens.ts';

  const inGroup = (group: string): ReturnType<typeof allCommands> =>
    allCommands().filter((command) => command.group === group);
</script>

<nav aria-label="Screens">
  <img src={logo} alt="Backhoe" width="28" height="28" />
  {#each SCREENS as { id, label, icon: Icon } (id)}
    <button
      class="screen"
      data-screen={id}
      aria-current={navigation.screen === id ? 'page' : undefined}
      onclick={() => navigate(id)}
    >
      <Icon size={19} strokeWidth={1.75} />{label}
    </button>
  {/each}
  <span class="grow"></span>
  <Button
    variant="ghost"
    icon={Search}
    label="Find a command"
    shortcut="Mod+K"
    onclick={() => runCommand('help.palette')}
  />
  <Menu label="Theme" icon={theme.name === 'dark' ? Moon : Sun} entries={inGroup('Theme')} />
  <Menu label="Help" icon={CircleQuestionMark} entries={inGroup('Help')} />
</nav>

<style>
  nav {
    display: flex;
    flex: 0 0 68px;
    flex-direction: column;
    align-items: center;
    gap: 4px;
    padding: 9px 0 10px;
    border-right: 1px solid var(--border);
  }
  img {
    margin-bottom: 10px;
  }
  .screen {
    display: grid;
    justify-items: center;
    gap: 3px;
    width: 58px;
    padding: 8px 0 6px;
    border-radius: 8px;
    color: var(--text-muted);
    font-size: var(--text-xs);
    font-weight: 500;
  }
  .screen:hover {
    background: var(--hover);
    color: var(--text);
  }
  .screen[aria-current] {
    background: var(--accent-soft);
    color: var(--accent);
  }
</style>
