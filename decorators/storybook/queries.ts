/**
 * In the marked page, `getByText(t('save'))` would look for a text with a mark, in text that Testing Library has
 * trimmed. It passes what it looks for through `String()`, so while a story plays, that takes marks off. So does
 * `RegExp()`. The query then finds what a literal one would.
 */
import { withoutMarks } from '../recorders/marks.ts';

export function unmarkQueries(isPlaying: () => boolean): void {
  const unmarked = (args: unknown[]): unknown[] =>
    typeof args[0] === 'string' && isPlaying() ? args.with(0, withoutMarks(args[0])) : args;
  for (const name of ['String', 'RegExp'] as const) {
    const original = globalThis[name];
    const proxy = new Proxy(original, {
      apply: (target, self, args: unknown[]): unknown => Reflect.apply(target, self, unmarked(args)),
      construct: (target, args: unknown[], newTarget) => Reflect.construct(target, unmarked(args), newTarget) as object,
    });
    Reflect.set(globalThis, name, proxy);
    original.prototype.constructor = proxy;
  }
}

/**
 * A catalog's marks are no white space, or a library that trims its texts would drop them. So Testing Library would not
 * find "Save" in the catalog page. It collapses white space before it compares, and while a story plays that takes marks off.
 */
export function unmarkNormalizedTexts(isPlaying: () => boolean): void {
  const collapses = (pattern: unknown): boolean => pattern instanceof RegExp && /^(?:\\s)+\+$/.test(pattern.source);
  String.prototype.replace = new Proxy(Reflect.get(String.prototype, 'replace'), {
    apply: (replace, text: string, args: unknown[]): unknown =>
      Reflect.apply(replace, collapses(args[0]) && isPlaying() ? withoutMarks(`${text}`) : text, args),
  });
}
