// Moving through a run, for the transport bar, the keys and the palette.
import ChevronFirst from '@lucide/svelte/icons/chevron-first';
import ChevronLast from '@lucide/svelte/icons/chevron-last';
import Mail from '@lucide/svelte/icons/mail';
import Pause from '@lucide/svelte/icons/pause';
import Play from '@lucide/svelte/icons/play';
import StepBack from '@lucide/svelte/icons/step-back';
import StepForward from '@lucide/svelte/icons/step-forward';
import { commandGroup, type Command } from '../../ui/commands.svelte.ts';
import type { Preference } from '../../ui/preferences.svelte.ts';
import { playback, SPEEDS, type Player } from '../run/player.svelte.ts';

export type PlaybackCommands = Record<
  | 'play'
  | 'start'
  | 'back'
  | 'event'
  | 'message'
  | 'present'
  | 'slower'
  | 'faster'
  | 'slowMotion'
  | 'showMessages',
  Command
>;

function changeSpeed(step: number): void {
  const { speed } = playback;
  speed.value = SPEEDS[SPEEDS.indexOf(speed.value) + step] ?? speed.value;
}

function toggle(label: string, preference: Preference<boolean>): Omit<Command, 'id'> {
  return { label, checked: preference.value, run: () => (preference.value = !preference.value) };
}

export function playbackCommands(player: Player): PlaybackCommands {
  const { run, playing } = player;
  const atEnd = player.cursor === undefined;
  const over = atEnd && !run.running;
  return commandGroup('operate', 'Playback', {
    play: playing
      ? { label: 'Pause', icon: Pause, shortcut: 'Space', run: () => player.pause() }
      : {
          label: over ? 'Replay' : 'Play',
          icon: Play,
          shortcut: 'Space',
          run: () => player.play(),
        },
    start: {
      label: 'Go to the start',
      icon: ChevronFirst,
      shortcut: 'Home',
      run: () => player.seek(0),
    },
    back: {
      label: 'Step back an event',
      icon: StepBack,
      shortcut: ',',
      repeats: true,
      run: () => player.stepBack(),
    },
    event: {
      label: 'Step to the next event',
      icon: StepForward,
      shortcut: '.',
      repeats: true,
      disabled: over,
      run: () => player.stepToEvent(),
    },
    message: {
      label: 'Step to the next message',
      icon: Mail,
      shortcut: 'M',
      repeats: true,
      disabled: over,
      run: () => player.stepToMessage(),
    },
    present: {
      label: run.running ? 'Back to live' : 'Go to the end',
      icon: ChevronLast,
      shortcut: 'End',
      disabled: atEnd,
      run: () => {
        player.seek(Infinity);
        return player.inControl && player.play();
      },
    },
    slower: { label: 'Slower', shortcut: '<', repeats: true, run: () => changeSpeed(-1) },
    faster: { label: 'Faster', shortcut: '>', repeats: true, run: () => changeSpeed(1) },
    slowMotion: toggle('Slow down while routing converges', playback.slowMotion),
    showMessages: toggle('Show control messages', playback.showMessages),
  });
}
