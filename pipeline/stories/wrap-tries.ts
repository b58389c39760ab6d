/**
 * To word a TypeError, V8 parses the function that threw it again, even if the error is caught. Libraries test for
 * features that way as they load, and in a bundle that function is the whole file: half of a large preview's load.
 * So each `try` at a script's top level gets a function of its own.
 */
import { tokenizer, tokTypes, type Token } from 'acorn';

const OPENING = new Set([tokTypes.braceL, tokTypes.dollarBraceL, tokTypes.parenL, tokTypes.bracketL]);
const CLOSING = new Set([tokTypes.braceR, tokTypes.parenR, tokTypes.bracketR]);
/** These could mean something else inside a function. */
const REACHES_OUT = /\b(?:var|function|await|break|continue|return|eval)\b/;

/** Lines keep their numbers. What cannot be read as JavaScript stays as it is. */
export function wrapTries(script: string): string {
  let wrapped = '';
  let done = 0;
  try {
    for (const [start, end] of topLevelTries(script)) {
      const statement = script.slice(start, end);
      if (REACHES_OUT.test(statement)) continue;
      wrapped += `${script.slice(done, start)}{(()=>{${statement}})()}`;
      done = end;
    }
  } catch {
    return script;
  }
  return wrapped + script.slice(done);
}

/** Tokens are read several times as fast as a tree. */
function* topLevelTries(script: string): Generator<[start: number, end: number]> {
  let depth = 0;
  let previous: Token | undefined;
  let start: number | undefined;
  const tokens = tokenizer(script, { ecmaVersion: 'latest', sourceType: 'module' });
  while (previous?.type !== tokTypes.eof) {
    const token = tokens.getToken();
    const { type } = token;
    if (depth === 0) {
      const goesOn = type === tokTypes._catch || type === tokTypes._finally;
      if (start !== undefined && previous?.type === tokTypes.braceR && !goesOn) {
        yield [start, previous.end];
        start = undefined;
      }
      const isProperty = previous?.type === tokTypes.dot || previous?.type === tokTypes.questionDot;
      if (type === tokTypes._try && !isProperty) start = token.start;
    }
    if (OPENING.has(type)) depth++;
    else if (CLOSING.has(type)) depth--;
    previous = token;
  }
  if (depth !== 0) throw new Error('The brackets do not match.');
}
