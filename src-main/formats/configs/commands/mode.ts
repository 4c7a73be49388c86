// The commands that a router takes at one level of its configuration.
import { compilePattern, type Pattern } from './pattern.ts';

export interface ModeSyntax {
  /** Those that are used, by the name under which their block keeps them. */
  commands?: Record<string, string | { syntax: string; opens: Mode }>;
  /** Those that have no bearing on routing. */
  irrelevant?: readonly string[];
  /** By subject, those that are left out with a word. Any unknown line is, too. */
  leftOut?: Partial<Record<Subject, readonly string[]>>;
  /**
   * Commands that open a block which is passed over, and the lines that belong to it however they are
   * indented. With a subject, so do all that are indented further. Without one nothing is said of the
   * block, so no other line does.
   */
  skipped?: readonly { syntax: string; subject?: Subject; holds?: readonly string[] }[];
  /** Its statements belong to the block around it. */
  transparent?: boolean;
}

type Subject = 'IPv6' | 'VRFs' | 'multicast' | 'layer 2' | 'timers' | 'unsupported';

export interface Rule {
  readonly pattern: Pattern;
  /** Only if it is used. */
  readonly command?: string;
  readonly subject?: Subject;
  readonly opens?: Mode;
}

export interface Mode {
  /** In the order in which they are tried. */
  readonly rules: readonly Rule[];
  readonly transparent?: boolean;
  readonly skipped?: 'reported' | 'silent';
}

export function defineMode(syntax: ModeSyntax): Mode {
  const { commands = {}, irrelevant = [], leftOut = {}, skipped = [], transparent } = syntax;
  const rule = (text: string, rest: Omit<Rule, 'pattern'> = {}): Rule => ({
    pattern: compilePattern(text),
    ...rest,
  });
  const rules = [
    ...skipped.map(({ syntax, subject, holds = [] }) =>
      rule(syntax, {
        subject,
        opens: { rules: holds.map((text) => rule(text)), skipped: subject ? 'reported' : 'silent' },
      }),
    ),
    ...Object.entries(leftOut).flatMap(([subject, texts]) =>
      texts.map((text) => rule(text, { subject: subject as Subject })),
    ),
    ...Object.entries(commands).map(([command, given]) =>
      typeof given === 'string'
        ? rule(given, { command })
        : rule(given.syntax, { command, opens: given.opens }),
    ),
    ...irrelevant.map((text) => rule(text)),
  ];
  return { rules, transparent };
}
