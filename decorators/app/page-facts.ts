/** Where a page of an app is, and where a visitor could safely go from it. */
import { labelOf } from '../explore/control-identity.ts';
import { isSourceLanguage, SIGNS_OUT, type PageFacts, type PageSettings } from '../protocol/index.ts';
import { is } from '../text/dom.ts';
import { PageText } from '../text/page-text.ts';

/** A script turns such a link into a write, or the browser into a file. */
const NO_VISIT = `[download], [data-method], [data-turbo-method], [data-confirm], [data-turbo-confirm], [data-remote],
  [hx-post], [hx-put], [hx-patch], [hx-delete]`;
const DESTROYS = /^(?:delete|destroy|unsubscribe|revoke|deactivate)\b|^remove$/i;
/** It leads to another page, and not to a place in this one. */
const LEADS_AWAY = 'a[href]:is(:not([href^="#"], [href^="javascript:"], [href=""]), [href^="#/"], [href^="#!"])';

export function readPageFacts({ sourceLocale }: PageSettings): PageFacts {
  const { elements } = new PageText();
  const isSafe = (link: HTMLAnchorElement): boolean => {
    const label = labelOf(link);
    const isInOtherLanguage = link.hreflang && sourceLocale && !isSourceLanguage(link.hreflang, sourceLocale);
    return !link.matches(NO_VISIT) && !isInOtherLanguage && !SIGNS_OUT.test(label) && !DESTROYS.test(label);
  };
  const links = elements.filter((element) => is(element, 'a')).filter((link) => link.href);
  const refused = new Set(links.filter((link) => !isSafe(link)).map(({ href }) => href));
  return {
    url: location.href,
    links: [...new Set(links.map(({ href }) => String(href)))].filter((href) => !refused.has(href)),
    asksForPassword: elements.some((element) => element.matches('[type=password]') && element.checkVisibility()),
  };
}

/** A link is followed as a page of its own. */
export const isOffLimits = (control: Element): boolean =>
  (control.matches(LEADS_AWAY) && !control.matches('[aria-haspopup], [aria-expanded]')) ||
  SIGNS_OUT.test(labelOf(control));
