/** Uses a control as a person would, with the browser's own mouse and keyboard. */
import { sockets } from '../isolation/sockets.ts';
import { host } from '../shared/host.ts';
import { parentOf } from '../text/dom.ts';
import type { Action, Gesture, Point } from '../protocol/index.ts';
import { stillAnimations } from '../waiting/animations.ts';
import { clock } from '../waiting/clock.ts';
import { letPageReact, settle } from '../waiting/settle.ts';
import { findControl } from './controls.ts';
import { fileFor, invalidTextFor, validTextFor } from './field-values.ts';
import { waitOut } from './pauses.ts';
import { PageScan } from './page-scan.ts';

/** The longest that a tooltip is waited for. */
const MAX_DELAY = 2500;
/** It does nothing, but tells the page that a keyboard is in use. */
const IDLE_KEY = 'Pause';
const SUGGESTS = '[role=combobox], [role=searchbox], [type=search], [aria-autocomplete]';
const OFF_PAGE = { x: -1, y: -1 };

const skipDelays = (since: number): boolean => clock.fireAll(clock.timeouts(since, MAX_DELAY));

/** Returns the page after it, or undefined if the control is not there or something covers it. */
export async function perform(action: Action, before = new PageScan()): Promise<PageScan | undefined> {
  sockets.areMuted = true;
  await host.setActing(true);
  if (action.gesture === 'wait') return (await waitOut()) ? new PageScan() : undefined;
  const control = findControl(action, before);
  if (!control) return undefined;
  const after = await operate(control, action, before);
  if (action.gesture !== 'submit' || after?.signature !== before.signature) return after;
  const form = control instanceof HTMLFormElement ? control : (control as HTMLButtonElement).form;
  if (!form?.matches(':invalid:not([novalidate])')) return after;

  // The browser's own complaint cannot be photographed, and has kept the app from making its own.
  form.noValidate = true;
  return operate(control, action, before).finally(() => (form.noValidate = false));
}

async function operate(control: Element, action: Action, before: PageScan): Promise<PageScan | undefined> {
  const since = clock.latestTimer;
  clock.resume({ restricted: true });
  if (!(await use(control, action))) return undefined;
  await settle({ textOnly: true });
  if (action.gesture === 'hover' || action.gesture === 'focus') {
    if (skipDelays(since)) await settle({ textOnly: true });
  } else if (control.matches('[role=combobox][aria-expanded=false]:focus')) {
    await host.press('ArrowDown');
    await settle({ textOnly: true });
  }

  // Waiting for frames takes longer than all the rest, and most actions need none.
  stillAnimations();
  const atOnce = clock.frames.ageOfLoop === Infinity ? new PageScan() : undefined;
  if (atOnce?.signature === before.signature) return atOnce;
  await settle();
  return new PageScan();
}

async function use(control: Element, { gesture, isValid }: Action): Promise<boolean> {
  if (control instanceof HTMLFormElement && gesture === 'submit') control.requestSubmit();
  else if (gesture === 'attach') attachFile(control as HTMLInputElement);
  else if (gesture === 'focus') {
    await host.press(IDLE_KEY);
    (control as HTMLElement).focus();
  } else if (gesture === 'type') return fillIn(control as HTMLInputElement, isValid);
  else {
    const point = await reach(control);
    if (!point) return false;
    await host.point(point, gesture !== 'hover');
  }
  return true;
}

/** Many forms check a field as it loses the focus, and a list of suggestions would close. */
async function fillIn(field: HTMLInputElement, isValid = false): Promise<boolean> {
  if (!(await reach(field))) return false;
  field.focus();
  field.select();
  await host.type(isValid ? validTextFor(field) : invalidTextFor(field));
  if (field.matches(SUGGESTS)) return true;
  await settle({ textOnly: true });
  field.blur();
  return true;
}

function attachFile(field: HTMLInputElement): void {
  const chosen = new DataTransfer();
  chosen.items.add(fileFor(field));
  field.files = chosen.files;
  for (const type of ['input', 'change']) field.dispatchEvent(new Event(type, { bubbles: true }));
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
  if (gesture === 'hover' && skipDelays(since)) await settle();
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
