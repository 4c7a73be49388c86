import SkipForward from '@lucide/svelte/icons/skip-forward';
import type { ChartMark } from '../../../charts/chart.ts';
import type { Command } from '../../../ui/commands.svelte.ts';
import { nextAfter } from '../../../workbench/run/moments.ts';
import type { Player } from '../../../workbench/run/player.svelte.ts';
import {
  LEAD_IN_SECONDS,
  MAX_MARKS,
  type TimelineMark,
} from '../../../workbench/transport/clock.ts';
import { RunClock } from '../../../workbench/transport/run-clock.svelte.ts';

/** The one clock of all the runs in a comparison. It steps by incident, as it has no messages. */
export class ComparisonClock extends RunClock {
  private readonly incidents: readonly ChartMark[];

  constructor(player: Player, incidents: readonly ChartMark[]) {
    super(player);
    this.incidents = incidents;
  }

  get commands(): Command[] {
    const { start, back, play, event, present, slower, faster, slowMotion } = this.playback;
    return [start, back, play, event, present, slower, faster, slowMotion, this.lastButton];
  }

  override get status(): undefined {
    return undefined;
  }

  protected override get lastButton(): Command {
    const { player, incidents } = this;
    return {
      id: 'compare.incident',
      label: 'Play the next incident',
      group: 'Playback',
      icon: SkipForward,
      shortcut: 'I',
      disabled: incidents.length === 0,
      run: () => {
        const after = player.at + (player.playing ? LEAD_IN_SECONDS : 0);
        player.seek((nextAfter(incidents, after) ?? incidents[0]).at - LEAD_IN_SECONDS);
        return player.play();
      },
    };
  }

  override marksBetween(from: number, to: number): TimelineMark[] {
    return this.incidents
      .filter(({ at }) => at >= from && at <= to)
      .slice(0, MAX_MARKS)
      .map((mark) => ({ ...mark, open: () => this.player.seek(mark.at) }));
  }
}
