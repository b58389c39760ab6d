/** Reads a whole list page by page, while others may be adding to it and deleting from it. */
import { RequestFailure } from './http.ts';

export interface Page<Item> {
  items: Item[];
  /** How many a full page has, if Crowdin says. */
  limit?: number;
}

const PAGE = 500;
/** A page begins this many items before the last one ended, so that a deletion in between hides none. */
const OVERLAP = 20;
const MAX_PASSES = 5;

export async function readAll<Item extends { id: number }>(
  readPage: (range: { limit: number; offset: number }) => Promise<Page<Item>>,
): Promise<Item[]> {
  for (let pass = 0; pass < MAX_PASSES; pass++) {
    const byId = new Map<number, Item>();
    for (let offset = 0, overlap = 0; ;) {
      const { items, limit } = await readPage({ limit: PAGE, offset });
      // The list has shifted by more than the overlap, so there may be a gap.
      if (overlap > 0 && !items.some(({ id }) => byId.has(id))) break;
      for (const item of items) byId.set(item.id, item);
      if (items.length < Math.min(limit || PAGE, PAGE)) return [...byId.values()];
      overlap = Math.min(OVERLAP, Math.floor(items.length / 2));
      offset += items.length - overlap;
    }
  }
  throw new RequestFailure('a list kept changing while it was read, as when another run deletes many screenshots');
}
