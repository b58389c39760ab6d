/** The photographed page's half: whether some of its text may be from a catalog that no recorder has heard of. */
import { type Lookalikes, type Resolution } from '../protocol/index.ts';
import { liveInstances } from '../recorders/instances.ts';
import { journal } from '../recorders/journal.ts';
import { withoutMarks } from '../recorders/marks.ts';
import { samples } from '../recorders/samples.ts';
import { host } from '../shared/host.ts';
import type { Piece } from '../text/page-text.ts';

const MAX_LENGTH = 1000;

export const wordingOf = (pieces: Pick<Piece, 'raw'>[]): string[] => [
  ...new Set(pieces.flatMap(({ raw }) => (/\p{L}/u.test(raw) ? withoutMarks(raw).trim().slice(0, MAX_LENGTH) : []))),
];

/** @param recorded What the story has resolved. */
export async function lookalikesOf(pieces: Pick<Piece, 'raw'>[], recorded: Resolution[]): Promise<Lookalikes> {
  const texts = wordingOf(pieces);
  if (texts.length === 0) return { keys: [], catalogs: [] };
  const held = liveInstances().flatMap((instance) => instance.examples?.() ?? []);
  return host.lookalikesOf(texts, [...recorded, ...journal.outside.messages.values(), ...held], samples);
}
