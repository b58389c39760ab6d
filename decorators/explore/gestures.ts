/** Uses a control as a person would, with the browser's own mouse and keyboard. */
import { host } from '../host.ts';
import { parentOf } from '../text/dom.ts';
import type { Action, Gesture, Point } from '../types.ts';
import { stillAnimations } from '../waiting/animations.ts';
import { clock } from '../waiting/clock.ts';
import { letPageReact, settle } from '../waiting/settle.ts';
import { findControl } from './controls.ts';
import { Survey } from './survey.ts';

/** The longest that a tooltip is waited for. */
const MAX_DELAY = 2500;
/** It does nothing, but tells the page that a keyboard is in use. */
const IDLE_KEY = 'Pause';
/** What few fields accept, and no search finds. */
const UNFIT = { text: '?!', number: '-1' };
const SUGGESTS = '[role=combobox], [role=searchbox], [type=search], [aria-autocomplete]';
const OFF_PAGE = { x: -1, y: -1 };

/** Returns the page after it, or undefined if the control is not there or something covers it. */
export async function perform(action: Action, before = new Survey()): Promise<Survey | undefined> {
  const control = findControl(action, before);
  const since = clock.latestTimer;
  clock.resume({ restricted: true });
  if (!control || !(await use(control, action.gesture))) return undefined;
  await settle({ textOnly: true });
  if (action.gesture === 'hover' || action.gesture === 'focus') {
    if (clock.fireDelayed(since, MAX_DELAY)) await settle({ textOnly: true });
  } else if (control.matches('[role=combobox][aria-expanded=false]:focus')) {
    await host.press('ArrowDown');
    await settle({ textOnly: true });
  }

  // Waiting for frames takes longer than all the rest, and most actions need none.
  stillAnimations();
  const atOnce = clock.ageOfFrameLoop === Infinity ? new Survey() : undefined;
  if (atOnce?.signature === before.signature) return atOnce;
  await settle();
  return new Survey();
}

async function use(control: Element, gesture: Gesture): Promise<boolean> {
  if (control instanceof HTMLFormElement && gesture === 'submit') control.requestSubmit();
  else if (gesture === 'focus') {
    await host.press(IDLE_KEY);
    (control as HTMLElement).focus();
  } else if (gesture === 'type') return fillIn(control as HTMLInputElement);
  else {
    const point = await reach(control);
    if (!point) return false;
    await host.point(point, gesture !== 'hover');
  }
  return true;
}

/** Many forms check a field as it loses the focus, and a list of suggestions would close. */
async function fillIn(field: HTMLInputElement): Promise<boolean> {
  if (!(await reach(field))) return false;
  field.focus();
  field.select();
  await host.type(field.type === 'number' ? UNFIT.number : UNFIT.text);
  if (field.matches(SUGGESTS)) return true;
  await settle({ textOnly: true });
  field.blur();
  return true;
}

export async function performAll(path: Action[]): Promise<void> {
  for (const action of path) if (!(await perform(action))) throw new Error(`"${action.label}" is out of reach.`);
}

/** Closes what a gesture has opened, if it closes easily. */
export async function dismiss(gesture: Gesture): Promise<void> {
  const since = clock.latestTimer;
  if (gesture === 'focus') (document.activeElement as HTMLElement | null)?.blur();
  else await Promise.all([moveAway(), gesture === 'click' && host.press('Escape')]);
  await settle();
  if (gesture === 'hover' && clock.fireDelayed(since, MAX_DELAY)) await settle();
}

export const moveAway = (): Promise<void> => host.point(OFF_PAGE, false);

async function reach(control: Element): Promise<Point | undefined> {
  const inView = pointOn(control);
  if (inView) return inView;
  const before = JSON.stringify(control.getBoundingClientRect());
  control.scrollIntoView({ block: 'center', inline: 'nearest', behavior: 'instant' });
  if (JSON.stringify(control.getBoundingClientRect()) === before) return undefined;
  await letPageReact();
  return pointOn(control);
}

/** A disabled control passes the pointer to its parent, and a styled input to its label. */
function pointOn(control: Element): Point | undefined {
  const root = control.getRootNode() as Document | ShadowRoot;
  const { left = 0, top = 0, width = 0, height = 0 } = control.getClientRects()[0] ?? {};
  const point = { x: left + width / 2, y: top + height / 2 };
  const hit = root.elementFromPoint(point.x, point.y);
  const isOwn = control.contains(hit) || hit === parentOf(control) || hit?.closest('label')?.control === control;
  return isOwn ? point : undefined;
}
