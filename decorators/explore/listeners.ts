/** Which elements react to the pointer or the focus. Nothing else gives a tooltip away. */
import { spyOn } from '../shared/spy.ts';

export type Props = Record<string, unknown>;

interface Fiber {
  type: unknown;
  memoizedProps?: Props | string | null;
  return: Fiber | null;
  child: Fiber | null;
  sibling: Fiber | null;
}

const EVENTS = /^(?:(?:mouse|pointer)(?:enter|over|move|leave)|focus(?:in)?|(?:dbl)?click|contextmenu)$/;
const added = new WeakMap<object, Map<string, unknown>>();

export function watchListeners(): void {
  spyOn(EventTarget.prototype, 'addEventListener', (target, [type, listener]) => {
    if (target instanceof Element && typeof type === 'string' && EVENTS.test(type))
      added.set(target, (added.get(target) ?? new Map<string, unknown>()).set(type, listener));
  });
}

const reactsOwn = (element: Element, name: string): unknown =>
  Reflect.get(element, Object.keys(element).find((key) => key.startsWith(name)) ?? '');

/** By the event's name. React listens to everything at its root, and keeps each element's handlers on the element. */
export function listenersOf(element: Element): Map<string, unknown> {
  const attributes = element.getAttributeNames().map((name) => [name, element.getAttribute(name)] as const);
  const handlers = [...Object.entries(reactsOwn(element, '__reactProps') ?? {}), ...attributes]
    .filter(([name, handler]) => name.startsWith('on') && handler)
    .map(([name, handler]) => [name.slice(2).toLowerCase(), handler as unknown] as const);
  return new Map([...handlers, ...((!reactsOwn(element, '_reactListening') && added.get(element)) || [])]);
}

/** What the React components that render just this element were given, such as a tooltip's text. */
export const propsAround = (element: Element): [name: string, value: unknown][] =>
  wrappersOf(element).flatMap((fiber) => Object.entries(propsOf(fiber)));

/** A prop's text, also where that is wrapped in elements, as in `title={<b>Help</b>}`. */
export function textsOfProp(value: unknown): string[] {
  if (Array.isArray(value)) return value.flatMap(textsOfProp);
  if (typeof value === 'string') return [value];
  const { $$typeof, props } = (value ?? {}) as { $$typeof?: unknown; props?: Props };
  return $$typeof ? textsOfProp(props?.children) : [];
}

/** What each component beside those was given, such as a dialog that renders nothing yet. */
export function propsBeside(element: Element): Props[] {
  const props: Props[] = [];
  for (const wrapper of wrappersOf(element)) {
    for (let fiber = wrapper.child; fiber; fiber = fiber.sibling) props.push(propsOf(fiber));
  }
  return props;
}

/** The code of the React component around the element in which this handler is written, or else the handler's own. */
export function codeBehind(element: Element, handler: unknown): string {
  const code = String(handler);
  for (let fiber = fiberOf(element)?.return; fiber; fiber = fiber.return) {
    const component = (fiber.type as { render?: unknown } | null)?.render ?? fiber.type;
    if (typeof component === 'function' && String(component).includes(code)) return String(component);
  }
  return code;
}

const fiberOf = (element: Element): Fiber | undefined => reactsOwn(element, '__reactFiber') as Fiber | undefined;

const propsOf = ({ memoizedProps }: Fiber): Props => (typeof memoizedProps === 'object' && memoizedProps) || {};

function wrappersOf(element: Element): Fiber[] {
  const wrappers: Fiber[] = [];
  let fiber = fiberOf(element)?.return;
  for (; fiber && typeof fiber.type !== 'string'; fiber = fiber.return) wrappers.push(fiber);
  return wrappers;
}
