/** The controls of a page: what to do with each, how promising that is, and how to find it again in another render. */
import { heightOf } from '../layout/rect.ts';
import { fold, keyOf, memoized, type Action, type Gesture, type Resolution } from '../protocol/index.ts';
import { hashOf } from '../shared/hash.ts';
import { closest, lineageOf, parentOf } from '../text/dom.ts';
import { familyOf, identityOf, labelOf } from './control-identity.ts';
import { SUBMITTER, TEXT_FIELD } from './forms.ts';
import { listenersOf, propsAround, propsBeside, textsOfProp, type Props } from './listeners.ts';
import { DISABLED, FILE_FIELD, SKIP_LINK, type PageScan } from './page-scan.ts';

const OPENER =
  '[aria-haspopup]:not([aria-haspopup=false], [aria-expanded=true]), [aria-expanded=false], [popovertarget], ' +
  '[commandfor], [role=tab]:not([aria-selected=true]), [role=combobox]:not([aria-expanded=true]), ' +
  'details:not([open]) > summary';
const BUTTON = 'button, [role=button], [role=menuitem], [type=button], a:not([href]), a[href^="#"]';
const TOGGLE = '[type=checkbox], [type=radio]:not(:checked), [role=switch], [role=checkbox], [role=radio]';
const PRESSABLE = `${BUTTON}, a, [role=tab], [role=option], [role^=menuitem], :has(> :is(${TOGGLE}))`;
const NAVIGATION = 'nav, [role=navigation]';
const OPEN_ALREADY = '[aria-expanded=true], [role=tab], [role=option], option, select';
const CHOICE = '[role=option]:not([aria-selected=true])';
const OUT_OF_USE = '[inert], [aria-hidden=true]';
const POPUP_PART = '[role=listbox], [role=option], [role=menu], [role^=menuitem], [role=tooltip], [role=dialog]';
const TOOLTIP_PROP = /^(?:title|tooltip|content)$/;
const OPEN_PROPS = ['open', 'opened', 'isOpen', 'show', 'visible'];
const CLOSING_PROP = /close|cancel|dismiss|hide|openChange/i;
const POINTING = /(?:mouse|pointer)(?:enter|over|move)/;

/** The lower, the sooner it is tried. */
export const RANKS = { opener: 0, form: 1, tooltip: 1, button: 2, hover: 3, field: 3, focus: 4, other: 4 };
/** Anything taller that listens to the pointer is a panel or a chart. */
const MAX_HEIGHT_FOR_TOOLTIP = 120;
/** Five buttons with one handler and untranslated labels, such as user names, are a list of data. */
const MIN_LIST = 5;

/** What a runtime forbids exploring to use. */
export const controlRules: { isOffLimits?: (element: Element) => boolean } = {};

type Option = [gesture: Gesture, rank: number];

/**
 * @param boxed The keys among the `resolved` messages that need no further picture.
 * @param before The controls that it showed are left out.
 */
export function actionsIn(scan: PageScan, resolved: Resolution[], boxed: Set<string>, before?: PageScan): Action[] {
  const unboxed = scan.notShowing(resolved.filter((message) => !boxed.has(keyOf(message))));
  const unboxedByText = new Map(unboxed.map((message) => [message.text, keyOf(message)]));
  const beforeHiddenText = new Set(scan.hiding(unboxed).flatMap((element) => shownAround(element, scan)));
  const texts = new Set(resolved.map(({ text }) => fold(text)));
  const addressesOf = memoized((tag: string) => Map.groupBy(usable(tag, scan), labelOf));

  // A button that is disabled may be waiting for a row to be chosen, or for terms to be accepted.
  const inUse = (selector: string): Element | undefined =>
    scan.page.elements.find((element) => element.matches(selector) && isInUse(element, scan));
  const enabler = inUse(`:is(${BUTTON}):is(${DISABLED})`) && inUse('[type=checkbox]:not(:checked), [role=checkbox]');

  const actions = scan.page.elements.flatMap((element) => {
    if (before?.offered(element) || !isInUse(element, scan)) return [];
    const listeners = listenersOf(element);
    const events = [...listeners.keys()].join(' ');
    const tooltip = POINTING.test(events)
      ? linesAround(element)
          .map((line) => unboxedByText.get(line))
          .find(Boolean)
      : undefined;
    const hasTooltip = beforeHiddenText.has(element) || tooltip !== undefined;
    // An option such as "Credit card" is a message, and may bring further fields. "cluster-3" is only data.
    const isKind = element.matches(CHOICE) && !element.matches(DISABLED) && texts.has(fold(labelOf(element)));
    const ownRank = (element === enabler && RANKS.form) || (isKind && RANKS.button);
    const options: Option[] = ownRank ? [['click', ownRank]] : optionsFor(element, events, hasTooltip, scan);
    if (options.length > 0 && controlRules.isOffLimits?.(element)) return [];
    const [tag, label] = [element.localName, options.length > 0 ? labelOf(element) : ''];
    return options.map(([gesture, rank]): Action => {
      const shows = gesture === 'hover' ? tooltip : undefined;
      return {
        gesture,
        tag,
        label,
        rank,
        shows,
        isOpener: rank === RANKS.opener,
        identity: shows ? hashOf(shows) : identityOf(element, gesture, label, listeners),
        nth: addressesOf(tag).get(label)?.indexOf(element) ?? 0,
        family: shows ? hashOf(shows) : familyOf(element, gesture, listeners),
      };
    });
  });

  const families = Map.groupBy(actions, ({ family }) => family);
  return actions.map((action) => {
    const isGuess = action.rank >= RANKS.hover;
    const isData = !texts.has(fold(action.label)) && (families.get(action.family)?.length ?? 0) >= MIN_LIST;
    return isGuess || isData ? action : { ...action, family: hashOf(`${action.family} ${action.label}`) };
  });
}

/** Whether its control says that it opens something, or it fills in or ticks what a button may be waiting for. */
export const leadsOn = ({ isOpener, gesture, rank }: Action): boolean =>
  isOpener || (rank === RANKS.form && gesture === 'click') || ['type', 'fill', 'attach', 'load'].includes(gesture);

export const findControl = ({ tag, label, nth }: Action, scan: PageScan): Element | undefined =>
  usable(tag, scan).filter((element) => labelOf(element) === label)[nth];

function optionsFor(element: Element, events: string, hasTooltip: boolean, { geometry, isShown }: PageScan): Option[] {
  if (element.matches(FILE_FIELD)) return [['attach', RANKS.field]];
  if (element.matches(SKIP_LINK) && !isShown(element)) return [['focus', RANKS.tooltip]];
  const isEnabled = !element.matches(DISABLED);
  const isFocusable = isEnabled && (element as HTMLElement).tabIndex >= 0;
  // A popup follows the pointer and the focus only to mark its current item, or to stay open.
  const isPopupPart = element.matches(POPUP_PART);
  const isSmall = (): boolean => heightOf(geometry.rect(element)) <= MAX_HEIGHT_FOR_TOOLTIP;
  const mayHaveTooltip = !isPopupPart && POINTING.test(events) && isSmall() && !tooltipRepeatsLabel(element);
  const onlyHearsFocus = !isPopupPart && events.includes('focus') && !/mouse|pointer/.test(events);
  const options: (Option | false | undefined)[] = [
    isEnabled && clickOn(element, events),
    events.includes('contextmenu') &&
      (!element.matches(PRESSABLE) || opensOwnMenu(element)) && ['right-click', RANKS.other],
    /d(?:bl|ouble)click/.test(events) && ['double-click', RANKS.other],
    hasTooltip ? ['hover', RANKS.tooltip] : mayHaveTooltip && ['hover', RANKS.hover],
    element.matches(TEXT_FIELD) && ['type', RANKS.field],
    isFocusable && ((hasTooltip && !POINTING.test(events)) || onlyHearsFocus) && ['focus', RANKS.focus],
  ];
  return options.filter((option) => !!option);
}

/** Every button of Material UI listens to a right-click, to end its ripple. */
function opensOwnMenu(button: Element): boolean {
  const own = listenersOf(button).get('contextmenu');
  const isGiven = propsAround(button).some(([name, handler]) => name === 'onContextMenu' && handler && handler !== own);
  return isGiven || /preventDefault|defaultPrevented/.test(String(own));
}

/** The texts that the components around an element were given, whole and line by line. */
const linesAround = (element: Element): string[] =>
  propsAround(element)
    .flatMap(([name, value]) => (name === 'children' ? [] : textsOfProp(value)))
    .flatMap((text) => [text, ...text.split('\n')]);

const tooltipRepeatsLabel = (element: Element): boolean =>
  propsAround(element).some(([name, value]) => TOOLTIP_PROP.test(name) && value && value === element.ariaLabel);

/** The arrow and the cross of a combobox, which the keyboard passes over. */
const servesCombobox = (element: Element): boolean =>
  element.matches('button[tabindex="-1"]') &&
  Boolean(element.parentElement?.parentElement?.querySelector(':scope > [role=combobox]'));

/** A tooltip is closed too, but is given no handler for closing. */
const isClosedPopup = (props: Props): boolean =>
  OPEN_PROPS.some((name) => props[name] === false) &&
  Object.entries(props).some(([name, value]) => CLOSING_PROP.test(name) && typeof value === 'function');

/** Such as a button next to `<Dialog open={false}>`, or one whose handler calls `setAnchor(event.currentTarget)`. */
const seemsToOpen = (button: Element): boolean =>
  propsBeside(button).some(isClosedPopup) || /\(\w+\.currentTarget\)/.test(String(listenersOf(button).get('click')));

function clickOn(element: Element, events: string): Option | undefined {
  if (servesCombobox(element)) return undefined;
  if (element.matches(OPENER)) return ['click', RANKS.opener];
  if (element.matches(SUBMITTER) || element.matches(`form:not(:has(${SUBMITTER}))`)) return ['submit', RANKS.form];
  if (element.matches(OPEN_ALREADY)) return undefined;
  const hearsClick = /\bclick\b/.test(events);
  // A router's link in a sidebar opens that section's further links.
  if (element.matches('a[href]:not([href^="#"])'))
    return hearsClick && closest(element, NAVIGATION) ? ['click', RANKS.button] : undefined;
  if (element.matches(BUTTON)) return ['click', seemsToOpen(element) ? RANKS.opener : RANKS.button];
  const isClickable = hearsClick && getComputedStyle(element).cursor === 'pointer';
  return isClickable || element.matches(TOGGLE) ? ['click', RANKS.other] : undefined;
}

/** A styled checkbox hides its input. */
export const isInUse = (element: Element, { isShown }: PageScan): boolean =>
  element.ownerDocument === document &&
  (isShown(element) ||
    (element.matches(`${TOGGLE}, ${SKIP_LINK}`) && element.checkVisibility()) ||
    (element.matches(FILE_FIELD) && isShown(parentOf(element) ?? element))) &&
  !closest(element, OUT_OF_USE);

/** What a stylesheet may ask to be hovered or focused before it shows `element`: its container, or what precedes it. */
function shownAround(element: Element, scan: PageScan): Element[] {
  const outermost = [...lineageOf(element)].findLast((one) => !scan.isShown(one) && one !== document.body);
  const container = outermost && parentOf(outermost);
  if (!container || closest(element, 'details, dialog, [popover], [role=tabpanel], select')) return [];
  const describes = scan.page.elements.filter(
    (one) => outermost.id && one.getAttribute('aria-describedby')?.split(' ').includes(outermost.id),
  );
  return describes.length > 0 ? describes : [outermost.previousElementSibling ?? container];
}

export const usable = (tag: string, scan: PageScan): Element[] =>
  scan.page.elements.filter((element) => element.localName === tag && isInUse(element, scan));
