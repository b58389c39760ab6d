/** The script that the manager puts into the preview, ahead of the preview's own code. It never changes the story. */
import type { RenderedStory } from '../shared/hooks.ts';
import { recorderHooks } from '../recorders/recorders.ts';
import { PageText } from '../text/page-text.ts';
import { Scene } from '../visibility/scene.ts';
import { rowsOf, type Located } from './rows.ts';
import { spotlight } from './spotlight.ts';
import { StoryWatch } from './story-watch.ts';
import type { InspectedWindow, PanelRow } from './types.ts';

/** In milliseconds. Changes come in bursts. */
const PAUSE = 150;
/** What can show a text without changing the DOM. */
const EVENTS =
  'click focusin focusout input toggle transitionend animationend resize scroll mouseover mouseout load'.split(' ');
/** A story may put fake timers in place of the page's. */
const later = setTimeout.bind(window);

const story = new StoryWatch(lookSoon);
const observer = new MutationObserver(lookSoon);
let listener: ((rows: PanelRow[]) => void) | undefined;
let rendered: RenderedStory | undefined;
let latest: { page: PageText; rows: Located[] } | undefined;
let lit: string | undefined;
let isDue = false;

function lookSoon(): void {
  if (!listener || isDue) return;
  isDue = true;
  later(look, PAUSE);
}

function look(): void {
  isDue = false;
  if (!listener) return;
  const page = new PageText();
  latest = { page, rows: rowsOf(page, story, [rendered?.args, rendered?.loaded]) };
  listener(latest.rows.map(({ id, message, text, status, note }) => ({ id, message, text, status, note })));
  light(rowWith(lit)?.id);
}

const rowWith = (id: string | undefined): Located | undefined => latest?.rows.find((row) => row.id === id);

function light(id: string | undefined): void {
  lit = id;
  spotlight((latest && rowWith(id)?.rectsIn(new Scene(latest.page))) ?? []);
}

globalThis.__STORY_CONTEXT__ = {
  ...recorderHooks,
  storyRenders(context) {
    recorderHooks.storyRenders(context);
    if (context.id !== rendered?.id) light(undefined);
    rendered = context;
  },
};

(window as InspectedWindow).__STORY_CONTEXT_INSPECTOR__ = {
  watch(next) {
    const watching = new AbortController();
    const options = { capture: true, passive: true, signal: watching.signal };
    listener = next;
    observer.observe(document, { subtree: true, childList: true, characterData: true, attributes: true });
    for (const event of EVENTS) addEventListener(event, lookSoon, options);
    addEventListener('scroll', () => light(lit), options);
    lookSoon();
    return () => {
      listener = undefined;
      observer.disconnect();
      watching.abort();
      light(undefined);
    };
  },
  light: (id) => void (id === lit || light(id)),
  scrollTo: (id) => rowWith(id)?.element?.scrollIntoView({ block: 'nearest', behavior: 'instant' }),
};
