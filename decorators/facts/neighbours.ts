/** The messages around a message: the other buttons of its row, say, or the text under a heading. */
import { union, type Rect } from '../layout/rect.ts';
import type { ElementFacts } from '../protocol/index.ts';
import { lineageOf } from '../text/dom.ts';
import type { Occurrence } from '../text/evidence.ts';
import type { Scene, Sighting } from '../visibility/scene.ts';
import type { Places } from './places.ts';

export interface Seen extends Sighting {
  occurrence: Occurrence;
}

/** `owner` is the element that makes it of that kind, such as the button around a `span`. */
export interface Role extends Pick<ElementFacts, 'kind' | 'field'> {
  owner: Element;
}

/** In pixels. A field and its hint stand between two labels. */
const MAX_GAP = { alike: 120, any: 60 };
/** How many messages away in reading order the nearest may be. */
const STEPS = [1, -1, 2, -2, 3, -3];

/** Negative where they overlap. */
const gapsBetween = (a: Rect, b: Rect): { across: number; down: number } => ({
  across: Math.max(a.left, b.left) - Math.min(a.right, b.right),
  down: Math.max(a.top, b.top) - Math.min(a.bottom, b.bottom),
});

const textOf = ({ occurrence }: Seen): string => occurrence.message.text;

export class Neighbours {
  private readonly alike = new Map<Seen, (Seen | undefined)[]>();
  private readonly around = new Map<Seen, (Seen | undefined)[]>();

  constructor(
    all: Seen[],
    private readonly roleOf: (seen: Seen) => Role,
    private readonly places: Places,
    { page, geometry: { style } }: Scene,
  ) {
    // Plain texts and headings are of one group only if they look alike.
    const likeness = (seen: Seen): string => {
      const { kind, owner } = roleOf(seen);
      const looks =
        kind === 'text' || kind === 'heading' ? [owner.localName, style(owner).font, style(owner).color] : [];
      return String([kind, seen.legible, ...looks]);
    };
    const position = new Map(page.elements.map((element, index) => [element, index]));
    const ordered = all.toSorted(
      (a, b) =>
        Number(position.get(a.element)) - Number(position.get(b.element)) || a.occurrence.start - b.occurrence.start,
    );
    for (const [index, seen] of ordered.entries())
      this.around.set(
        seen,
        STEPS.map((step) => ordered[index + step]),
      );
    for (const inPlace of Map.groupBy(ordered, ({ element }) => places.closestPlace(element)).values())
      for (const group of Map.groupBy(inPlace, likeness).values())
        for (const [index, seen] of group.entries()) this.alike.set(seen, [group[index - 1], group[index + 1]]);
  }

  of(seen: Seen): Pick<ElementFacts, 'neighbours' | 'nearest'> {
    const isOther = (other: Seen | undefined): other is Seen => other !== undefined && textOf(other) !== textOf(seen);
    const alike =
      this.alike
        .get(seen)
        ?.filter(isOther)
        .filter((other) => this.areInOneGroup(seen, other)) ?? [];
    if (alike.length > 0) return { neighbours: [...new Set(alike.map(textOf))] };
    const [nearest] =
      this.around
        .get(seen)
        ?.filter(isOther)
        .flatMap((other) => this.sideOf(seen, other) ?? []) ?? [];
    return { nearest };
  }

  private areInOneGroup(one: Seen, other: Seen): boolean {
    const [{ kind, owner }, { owner: otherOwner }] = [this.roleOf(one), this.roleOf(other)];
    // A field's label lies deeper in its group.
    const levels = kind === 'field label' ? 6 : 3;
    const reaches = (from: Element, to: Element): boolean =>
      [...lineageOf(from)].slice(1, levels + 1).some((group) => group !== document.body && group.contains(to));
    const { across, down } = gapsBetween(union(one.rects), union(other.rects));
    const isClose = down < 0 || Math.max(across, down) <= MAX_GAP.alike;
    return owner !== otherOwner && isClose && reaches(owner, otherOwner) && reaches(otherOwner, owner);
  }

  private sideOf(one: Seen, other: Seen): ElementFacts['nearest'] {
    const [own, theirs] = [union(one.rects), union(other.rects)];
    const { across, down } = gapsBetween(own, theirs);
    const { closestDialog } = this.places;
    const isInLine = across < 0 !== down < 0 && Math.max(across, down) <= MAX_GAP.any;
    if (!other.legible || !isInLine || closestDialog(one.element) !== closestDialog(other.element)) return undefined;
    return { side: down < 0 ? 'next to' : own.top < theirs.top ? 'above' : 'below', text: textOf(other) };
  }
}
