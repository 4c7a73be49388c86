// Damage to the library, and how both the app and the command line put it into words.
import { some } from './phrases.ts';

export const ITEM_KINDS = [
  'scenario',
  'run',
  'drill',
  'attempt',
  'submission',
  'trainee',
  'setting',
] as const;

export type ItemKind = (typeof ITEM_KINDS)[number];

/** From the best to the worst. The first two lose nothing. */
export const REMEDIES = ['correct', 'rebuild', 'restore', 'keep', 'reset', 'none'] as const;

export type Remedy = (typeof REMEDIES)[number];

export interface DamagedItem {
  kind: ItemKind;
  id: string;
  name: string;
  /** What is damaged, such as "body" or "recording". */
  parts: string[];
  /** The worst that any of its parts needs. */
  remedy: Remedy;
  /** When the backup that it would be restored from was made. */
  backupMs: number | null;
}

export function formatBackupTime(ms: number): string {
  return new Intl.DateTimeFormat('en-GB', { dateStyle: 'medium', timeStyle: 'short' }).format(ms);
}

/** What is wrong with an item, and what repairing does about it. */
export function describeDamage({ parts, remedy, backupMs }: DamagedItem): string {
  const remedies: Record<Remedy, string> = {
    correct: 'Repair corrects it exactly, from its checksum.',
    rebuild: 'Repair works it out again from the rest, and nothing is lost.',
    restore: `Repair takes it from the backup of ${formatBackupTime(backupMs ?? 0)}, without any later edits.`,
    keep: 'No backup has it. Repair keeps it as it now reads, so look it over afterwards.',
    reset: 'No backup has it. Repair clears that part and keeps the rest.',
    none: 'No backup has it, and it cannot be repaired.',
  };
  return `The damage is in its ${some(parts)}. ${remedies[remedy]}`;
}
