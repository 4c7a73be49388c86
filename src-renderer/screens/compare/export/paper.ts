// What is exported is drawn for paper, in the light theme, whichever theme is showing.
import tokens from '../../../ui/tokens.css?raw';

/** The light theme's tokens, as a CSS rule. */
export const PAPER_TOKENS = /:root \{[^}]*\}/.exec(tokens)?.[0] ?? '';

/** Takes `--x` or `var(--x)`. */
export function paperToken(name: string): string {
  const property = /--[\w-]+/.exec(name)?.[0];
  return new RegExp(`${property}: ([^;]+);`).exec(PAPER_TOKENS)?.[1] ?? name;
}
