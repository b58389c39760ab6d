import { spyOn } from '../shared/spy.ts';
import { leaveOut } from '../text/dom.ts';

/** Next.js puts this badge on each page of its dev server. */
const DEV_TOOLS = 'nextjs-portal';

/** Draws a grey block in the place of each such element, and keeps its text out of all that is stored. */
export function maskElements(selectors: string[]): void {
  const masked = `:is(${selectors.join()})`;
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(`
    ${DEV_TOOLS} { display: none !important }
    ${masked} { background: #bbb !important; -webkit-text-fill-color: transparent !important; text-shadow: none !important;
      object-position: -99999px !important; transition: none !important }
    ${masked}:is(canvas, iframe, svg, embed, object), ${masked} *, ${masked}::before, ${masked}::after {
      visibility: hidden !important; transition: none !important }`);
  document.adoptedStyleSheets.push(sheet);
  leaveOut([DEV_TOOLS, ...selectors].join());
  // A component may replace its root's sheets as it is constructed.
  const adopt = (root: ShadowRoot): unknown =>
    root.adoptedStyleSheets.includes(sheet) || root.adoptedStyleSheets.push(sheet);
  spyOn(Element.prototype, 'attachShadow', (_host, _args, root) => queueMicrotask(() => adopt(root as ShadowRoot)));
}
