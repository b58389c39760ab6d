import { CST, Lexer } from 'yaml';

const MAX_REPAIRS = 1000;

/** YAML wants each line inside `[…]` or `{…}` indented. Crowdin's CLI does not, so people's files often are not. */
export function withBracketsIndented(yaml: string): string {
  let text = yaml.replace(/\r\n?/g, '\n');
  for (let repairs = 0; repairs < MAX_REPAIRS; repairs++) {
    const offset = firstOutdent(text);
    if (offset === undefined) return text;
    const lineStart = text.lastIndexOf('\n', offset - 1) + 1;
    text = `${text.slice(0, lineStart)}    ${text.slice(lineStart)}`;
  }
  return yaml;
}

/** Where the lexer gives up on brackets that are still open. */
function firstOutdent(text: string): number | undefined {
  let offset = 0;
  for (const token of new Lexer().lex(text)) {
    if (token === CST.FLOW_END) return offset;
    if (token !== CST.DOCUMENT && token !== CST.SCALAR) offset += token.length;
  }
  return undefined;
}
