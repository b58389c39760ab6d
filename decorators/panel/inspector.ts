/** The script that the open panel puts into the preview, ahead of the preview's own code. */
import type { RenderedStory } from '../shared/hooks.ts';
import { recorderHooks } from '../recorders/recorders.ts';
import { Scene } from '../visibility/scene.ts';
import { Reader, type Reading } from './reading.ts';
import { rowsOf, type Located } from './rows.ts';
import { spotlight } from './spotlight.ts';
import { StoryWatch } from './story-watch.ts';
import type { InspectedWindow, PanelRow } from './types.ts';

/** In milliseconds. Changes come in bursts. */
const PAUSE = 150;
/** What can show a text without changing the DOM. */
const EVENTS = ['click', 'focusin', 'input', 'toggle', 'transitionend', 'animationend'];

const story = new StoryWatch(lookSoon);
const reader = new Reader(story);
const observer = new MutationObserver(lookSoon);
let listener: ((rows: PanelRow[]) => void) | undefined;
let rendered: RenderedStory | undefined;
let latest: { reading: Reading; rows: Located[] } | undefined;
let isDue = false;
let looking = Promise.resolve();

function lookSoon(): void {
  if (!listener || isDue) return;
  isDue = true;
  // One look at a time, since each may put marks into the page.
  setTimeout(() => void (looking = looking.then(look).catch(reportError)), PAUSE);
}

async function look(): Promise<void> {
  isDue = false;
  if (!listener) return;
  const reading = await reader.read();
  const rows = rowsOf(reading, [...story.recording.messages.values()], [rendered?.args, rendered?.loaded]);
  latest = { reading, rows };
  listener?.(rows.map(({ id, message, text, status, note }) => ({ id, message, text, status, note })));
}

const rowWith = (id: string | undefined): Located | undefined => latest?.rows.find((row) => row.id === id);

globalThis.__STORY_CONTEXT__ = {
  ...recorderHooks,
  storyRenders(context) {
    recorderHooks.storyRenders(context);
    rendered = context;
  },
};

(window as InspectedWindow).__STORY_CONTEXT_INSPECTOR__ = {
  watch(next) {
    const watching = new AbortController();
    listener = next;
    observer.observe(document, { subtree: true, childList: true, characterData: true, attributes: true });
    for (const event of EVENTS) addEventListener(event, lookSoon, { capture: true, signal: watching.signal });
    lookSoon();
    return () => {
      listener = undefined;
      observer.disconnect();
      watching.abort();
      spotlight([]);
    };
  },
  light: (id) => spotlight((latest && rowWith(id)?.rectsIn(new Scene(latest.reading.page))) ?? []),
  scrollTo: (id) => rowWith(id)?.element?.scrollIntoView({ block: 'nearest', behavior: 'instant' }),
};
