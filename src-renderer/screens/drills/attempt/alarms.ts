import type { Alarm } from '../../../../src-main/operator/monitor/alarms.ts';
import type { Selection } from '../../../workbench/selection.ts';

/** The most severe first. */
export const SEVERITY_TONES = { critical: 'bad', major: 'warn', minor: 'neutral' } as const;

export function alarmPlace({ link, node }: Alarm): Selection {
  return link === undefined ? { kind: 'node', index: node } : { kind: 'link', index: link };
}
