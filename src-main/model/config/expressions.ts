// The regular expressions of AS path and community lists. RE2 matches in linear time, whatever is written.
import { RE2JS, RE2JSException, RE2JSSyntaxException } from 're2js';
import { quote } from '../errors.ts';

/** What `_` stands for: the start, the end, or whatever separates two numbers. */
const BOUNDARY = '(?:^|[,{}() ]|$)';

export function compileExpression(text: string): RE2JS {
  const escapeClassOrBoundary = /\\.|\[\^?\]?(?:\[:\w+:\]|[^\]])*\]|_/g;
  return RE2JS.compile(
    text.replace(escapeClassOrBoundary, (part) => (part === '_' ? BOUNDARY : part)),
  );
}

export function expressionFault(text: string): string | undefined {
  try {
    compileExpression(text);
    return undefined;
  } catch (error) {
    if (!(error instanceof RE2JSException)) throw error;
    const cause = error instanceof RE2JSSyntaxException ? error.getDescription() : error.message;
    return `${quote(text)} is not a regular expression that can be used: ${cause}`;
  }
}
