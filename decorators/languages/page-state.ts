import { PageText } from '../text/page-text.ts';

/** What no language changes: the page's controls and blocks, and what has been entered. */
export function stateOfPage(): string {
  const inSentences = 'a, b, strong, i, em, span, code, br';
  const entered = (element: Element): unknown =>
    element.matches(':user-valid, :user-invalid') ? Reflect.get(element, 'value') : element.matches(':checked, [open]');
  return String(
    new PageText().elements.flatMap((element) =>
      element.matches(inSentences) ? [] : [element.localName, entered(element)],
    ),
  );
}
