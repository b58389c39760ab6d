/** Uses a control as a person would, with the browser's own mouse and keyboard. */
import { sockets } from '../isolation/sockets.ts';
import { host } from '../shared/host.ts';
import { parentOf } from '../text/dom.ts';
import { answers } from '../mocks/answers.ts';
import type { Action, Click, Gesture, Input, Point } from '../protocol/index.ts';
import { stillAnimations } from '../waiting/animations.ts';
import { clock } from '../waiting/clock.ts';
import { letPageReact, settle } from '../waiting/settle.ts';
import { findControl } from './controls.ts';
import { formFieldsIn } from './fills.ts';
import { fileFor, valueFor, type Field } from './field-values.ts';
import { fillIn, groupOf, SUBMITTER, SUGGESTS } from './forms.ts';
import { waitOut } from './pauses.ts';
import { PageScan } from './page-scan.ts';

/** The longest that a tooltip is waited for. */
const MAX_DELAY = 2500;
/** It does nothing, but tells the page that a keyboard is in use. */
const IDLE_KEY = 'Pause';
const OFF_PAGE = { x: -1, y: -1 };
const CLICKS: Partial<Record<Gesture, Click>> = {
  click: {},
  submit: {},
  'right-click': { button: 'right' },
  'double-click': { clickCount: 2 },
};

const skipDelays = (since: number): boolean => clock.fireAll(clock.timeouts(since, MAX_DELAY));

/** Returns the page after it, or undefined if the control is not there or something covers it. */
export async function perform(action: Action, before = new PageScan()): Promise<PageScan | undefined> {
  // The story has been mounted as this says.
  if (action.gesture === 'load') return before;
  sockets.areMuted = true;
  await host.setActing(true);
  answers.vary(action.variation);
  if (action.gesture === 'wait') return (await waitOut()) ? new PageScan() : undefined;
  const control = findControl(action, before);
  if (!control) return undefined;
  if (action.gesture === 'fill') return fillAndSubmit(control as Field, action, before);
  return action.gesture === 'submit' ? submit(control, action, before) : operate(control, action, before);
}

async function fillAndSubmit(first: Field, action: Action, before: PageScan): Promise<PageScan | undefined> {
  if (!(await reach(first))) return undefined;
  clock.resume({ restricted: true });
  const fields = formFieldsIn(before).filter((field) => groupOf(field) === groupOf(first));
  await fillIn(fields, action.input ?? 'valid');
  await settle();
  const filled = new PageScan();
  const { form } = first;
  if (!form?.isConnected) return filled;
  const button = [...form.elements].findLast((element) => element.matches(SUBMITTER));
  return (await submit(button ?? form, { ...action, gesture: 'submit' }, filled)) ?? filled;
}

async function submit(control: Element, action: Action, before: PageScan): Promise<PageScan | undefined> {
  const after = await operate(control, action, before);
  if (after?.signature !== before.signature) return after;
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

async function use(control: Element, { gesture, input }: Action): Promise<boolean> {
  if (control instanceof HTMLFormElement && gesture === 'submit') control.requestSubmit();
  else if (gesture === 'attach') attachFile(control as HTMLInputElement);
  else if (gesture === 'focus') {
    await host.press(IDLE_KEY);
    (control as HTMLElement).focus();
  } else if (gesture === 'type') return typeInto(control as Field, input);
  else {
    const point = await reach(control);
    if (!point) return false;
    // React Aria shows a tooltip only to a pointer that had moved before it came in.
    if (gesture === 'hover') document.dispatchEvent(new PointerEvent('pointermove', { pointerType: 'mouse' }));
    await host.point(point, CLICKS[gesture]);
  }
  return true;
}

/** Many forms check a field as it loses the focus, and a list of suggestions would close. */
async function typeInto(field: Field, input: Input = 'invalid'): Promise<boolean> {
  if (!(await reach(field))) return false;
  field.focus();
  field.select();
  await host.type(valueFor(field, input));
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

export const moveAway = (): Promise<void> => host.point(OFF_PAGE);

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
