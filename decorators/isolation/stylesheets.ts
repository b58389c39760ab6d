/** Keeps the stylesheets that one story brought in from styling the next. */
import { STORYBOOKS_OWN } from '../text/dom.ts';
import type { Stylesheets } from '../protocol/index.ts';

type SheetOwner = HTMLLinkElement | HTMLStyleElement;

/** CSS-in-JS sheets serve all stories, with class names that cannot collide. Storybook rewrites its background's. */
const SHARED_SHEET =
  '[data-emotion], [data-styled], [data-jss], [data-css-hash], [data-make-styles-bucket], [data-stitches], ' +
  '[data-cmpld], #_goober, #react-native-stylesheet, [id^=addon-backgrounds]';
/** From CSS modules in Vite and Next.js, Vue and Svelte. What has such a name has also asked for its sheet. */
const SCOPED_NAME = /\._[\w-]+_[a-z\d]{1,5}_\d+\b|\.[a-z\d-]+_[a-z\d-]+__[\w-]{5}(?![\w-])|\[data-v-|\.svelte-/i;
/** Libraries add such rules once, as their first component mounts. No picture shows them. */
const UNSEEN_PROPERTY = /touch-action|cursor|user-select|overscroll-behavior|tap-highlight/;
const PSEUDO_ELEMENT = /::[\w-]+(?:\([^)]*\))?|:(?:before|after)\b/g;

const allSheets = (): SheetOwner[] =>
  [...document.querySelectorAll<SheetOwner>('link[rel=stylesheet], style')].filter(
    (sheet) => !sheet.closest(STORYBOOKS_OWN),
  );
const urlOf = (path: string): string => new URL(path, location.href).href;

export class SheetKeeper {
  private readonly previews = new Set(allSheets());
  /** For each sheet that arrived as a story file was imported, that file. */
  private readonly importedBy = new WeakMap<SheetOwner, string>();
  /** The sheets of which the build has told us who needs them. */
  private readonly bundled = new Set<string>();
  /** Sheets of earlier stories that are still on, because this story might rely on them too. */
  private foreign: SheetOwner[] = [];

  /** Runs the import of a story file, then leaves its sheets as they would be in a fresh page. */
  async around<T>(file: string, needs: Stylesheets | undefined, load: () => Promise<T>): Promise<T> {
    const before = new Set(allSheets());
    const loaded = await load();
    const added = allSheets().filter((sheet) => !this.previews.has(sheet));
    const eager = needs?.eager.map(urlOf) ?? [];
    const lazy = needs?.lazy.map(urlOf) ?? [];
    for (const href of [...eager, ...lazy]) this.bundled.add(href);
    const hrefOf = (sheet: SheetOwner): string => (sheet instanceof HTMLLinkElement ? sheet.href : '');

    this.foreign = [];
    for (const owner of added) {
      if (!before.has(owner)) this.importedBy.set(owner, file);
      const href = hrefOf(owner);
      const isOwn = eager.includes(href) || this.importedBy.get(owner) === file || owner.matches(SHARED_SHEET);
      const isKnownUnneeded = !isOwn && needs !== undefined && this.bundled.has(href) && !lazy.includes(href);
      if (owner.sheet && owner.sheet.disabled !== isKnownUnneeded) owner.sheet.disabled = isKnownUnneeded;
      if (!isOwn && !isKnownUnneeded) this.foreign.push(owner);
    }

    const wanted = eager.flatMap((href) => added.find((sheet) => hrefOf(sheet) === href) ?? []);
    const enabled = added.filter((owner) => !owner.sheet?.disabled);
    if (wanted.some((sheet, index) => enabled[index] !== sheet)) await moveAhead(wanted, enabled);
    return loaded;
  }

  /** Whether an earlier story's sheet styles something that is on the page now. */
  get leaks(): boolean {
    return this.foreign.some(({ sheet }) => {
      try {
        return sheet !== null && anyApplies(sheet.cssRules);
      } catch {
        return true; // The rules of another origin's sheet cannot be read.
      }
    });
  }
}

/** Later sheets win, so their order matters. A link that is moved loads again. */
async function moveAhead(links: SheetOwner[], enabled: SheetOwner[]): Promise<void> {
  const anchor = document.createComment('');
  enabled[0]?.before(anchor);
  const loads = links.map((link) => new Promise((done) => (link.onload = link.onerror = done)));
  anchor.replaceWith(...links);
  await Promise.all(loads);
}

function anyApplies(rules: CSSRuleList): boolean {
  return [...rules].some((rule) => {
    if (rule instanceof CSSStyleRule) {
      const { selectorText, style, cssRules } = rule;
      if (cssRules.length === 0 && [...style].every((name) => UNSEEN_PROPERTY.test(name))) return false;
      if (selectorText.split(',').every((selector) => SCOPED_NAME.test(selector))) return false;
      return document.querySelector(selectorText.replace(PSEUDO_ELEMENT, ':is(*)')) !== null;
    }
    if (rule instanceof CSSGroupingRule) return anyApplies(rule.cssRules);
    return rule instanceof CSSFontFaceRule || rule instanceof CSSImportRule;
  });
}
