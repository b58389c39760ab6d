import { grow, hasArea, heightOf, intersect, widthOf, type Rect } from '../layout/rect.ts';
import { isText } from '../text/dom.ts';
import type { PlainSight } from './plain-sight.ts';
import { inPasses, whileProbing, type Probe } from './probes.ts';

/** Of an area: the bounds of the pixels that a probe changed, and of the sharp edges among them. */
export type Change = { changed: Rect; sharp: Rect } | undefined;

/** Lines may overlap by this share of their height, and still have each its own ink in the rest. */
const LEADING = 0.3;

/** Which parts of a text or an element show. Until `settleDoubts` has asked the pixels, all of it seems to. */
export class Visibility {
  private readonly known = new Map<Text | Element, Rect[]>();
  private doubts: Probe[] = [];

  constructor(private readonly plainSight: PlainSight) {}

  ofText(text: Text, element: Element, lines: Rect[]): Rect[] {
    if (!this.known.has(text)) {
      this.known.set(text, lines);
      if (lines.length > 0 && !this.plainSight.hasText(element, lines))
        this.doubts.push({ target: text, areas: lines.map((rect) => ({ rect, core: coreOf(rect, text) })) });
    }
    return this.known.get(text) ?? [];
  }

  ofElement(element: Element, rect: Rect): Rect | undefined {
    if (!this.known.has(element)) {
      this.known.set(element, [rect]);
      if (!this.plainSight.hasElement(element, rect))
        this.doubts.push({ target: element, areas: [{ rect, core: grow(rect, 1) }] });
    }
    return this.known.get(element)?.[0];
  }

  /** Returns whether there were any, in which case the questions must be asked again. */
  async settleDoubts(findChanges: (areas: Probe['areas']) => Promise<Change[]>): Promise<boolean> {
    const passes = inPasses(this.doubts.splice(0));
    for (const probes of passes) {
      const changes = await whileProbing(probes, () => findChanges(probes.flatMap(({ areas }) => areas)));
      for (const { target, areas } of probes) {
        const own = changes.splice(0, areas.length);
        this.known.set(
          target,
          areas.flatMap(({ rect }, index) => shownPart(target, rect, own[index]) ?? []),
        );
      }
    }
    return passes.length > 0;
  }
}

const runsDown = (line: Rect, { data }: Text): boolean => heightOf(line) > widthOf(line) && data.trim().length > 2;

function coreOf(line: Rect, text: Text): Rect {
  // A full stop has no ink in the middle of its line.
  if (!/[\p{L}\p{N}]/u.test(text.data)) return line;
  const [across, down] = runsDown(line, text) ? [LEADING * widthOf(line), 1] : [1, LEADING * heightOf(line)];
  const core = {
    left: line.left + across,
    top: line.top + down,
    right: line.right - across,
    bottom: line.bottom - down,
  };
  return hasArea(core) ? core : line;
}

function shownPart(target: Text | Element, rect: Rect, change: Change): Rect | undefined {
  if (!change) return undefined;
  // Pixels are whole and layout is not, so an edge that is nearly reached is reached.
  const reached = grow(change.changed, 1);
  const part = intersect(rect, reached);
  if (!isText(target)) return part;
  // The tint also shows where the letters are too blurred to read.
  const thickness = runsDown(rect, target) ? widthOf(rect) : heightOf(rect);
  return intersect(part, grow(change.sharp, thickness));
}
