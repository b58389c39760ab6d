/** Says in a few plain sentences what was seen of each string. Nothing here is inferred. */
import type { Entry } from '../../catalogs/catalog.ts';
import { isReadable, type CapturedMessage } from '../../output/format.ts';
import { memoized, unique } from '../../shared/collections.ts';
import type { Room } from '../fit.ts';
import type { CatalogString, Picture, Sighting } from '../observations.ts';
import { circumstanceOf } from './circumstance.ts';
import { neighboursOf, roleOf, whereaboutsOf } from './element.ts';
import { quoterOf } from './quotes.ts';
import { adviceOn, markupOf, valuesOf } from './wording.ts';

/** Up to this many strings, a fuller picture gives more context. */
const AMPLE_CONTEXT = 15;
const MAX_TWINS = 2;

const sourceOf = ({ entries }: CatalogString): string => entries.map(({ text }) => text).join('\n');
const contextOf = ({ messages }: Picture): number => Math.min(AMPLE_CONTEXT, messages.filter(isReadable).length);

export class Descriptions {
  private readonly quote: ReturnType<typeof quoterOf>;
  private readonly bySource: Map<string, CatalogString[]>;
  private readonly contextOf = memoized(contextOf);

  constructor(
    catalogStrings: CatalogString[],
    private readonly rooms: Map<Entry, Room>,
  ) {
    this.quote = quoterOf(catalogStrings);
    this.bySource = Map.groupBy(catalogStrings, sourceOf);
  }

  /** The sighting that tells a translator the most. Undefined if the string has no box. */
  bestOf(catalogString: CatalogString): Sighting | undefined {
    return this.ranked(catalogString)[0];
  }

  of(catalogString: CatalogString): string | undefined {
    const [best, ...others] = this.ranked(catalogString).flatMap(({ message }) => (message.element ? message : []));
    if (!best) return undefined;
    const room = catalogString.entries.map((entry) => this.rooms.get(entry)).find(Boolean);
    return [
      this.useOf(best) + neighboursOf(best, this.quote),
      // A string that shows by itself elsewhere does not need the state.
      others.every(({ element }) => element?.revealedBy) ? circumstanceOf(best, this.quote) : '',
      this.otherUses(best, others),
      this.twinsOf(catalogString, best),
      // A value that the picture does not show may be a secret.
      isReadable(best) ? valuesOf(best, sourceOf(catalogString)) : '',
      markupOf(best),
      room ? adviceOn(room) : '',
    ]
      .filter(Boolean)
      .map((sentence) => `${sentence.charAt(0).toUpperCase()}${sentence.slice(1)}.`)
      .join(' ');
  }

  private useOf(message: CapturedMessage): string {
    return roleOf(message, this.quote) + whereaboutsOf(message, this.quote);
  }

  private otherUses(best: CapturedMessage, others: CapturedMessage[]): string {
    const own = others.filter((other) => isReadable(other) === isReadable(best));
    const otherKind = own.find(({ element }) => element?.kind !== best.element?.kind && element?.kind !== 'text');
    if (otherKind) return `also used as ${this.useOf(otherKind)}`;
    const titles = own.flatMap(({ element }) => this.quote(element?.dialog?.title ?? element?.place?.title) ?? []);
    return new Set(titles).size > 2 ? 'it is used in other places too' : '';
  }

  /** How it differs from the strings that have the same text. */
  private twinsOf(catalogString: CatalogString, own: CapturedMessage): string {
    const uses = (this.bySource.get(sourceOf(catalogString)) ?? []).flatMap((twin) => {
      const message = twin === catalogString ? undefined : this.bestOf(twin)?.message;
      if (!message?.element) return [];
      if (this.useOf(message) !== this.useOf(own)) return this.useOf(message);
      const neighbours = neighboursOf(message, this.quote);
      return neighbours && neighbours !== neighboursOf(own, this.quote) ? this.useOf(message) + neighbours : [];
    });
    const named = unique(uses).slice(0, MAX_TWINS);
    if (named.length === 0) return '';
    return `${named.length > 1 ? 'separate strings with the same text are' : 'a separate string with the same text is'} the ${named.join('; and the ')}`;
  }

  private readonly ranked = memoized(({ sightings }: CatalogString): Sighting[] => {
    const boxed = sightings.filter(({ message }) => message.boxes.length > 0);
    const byKind = Map.groupBy(boxed, ({ message }) => message.element?.kind);
    const [firstViewport] = boxed.map(({ picture }) => picture.viewport);
    // What matters most comes first.
    const meritsOf = ({ picture, message }: Sighting): number[] =>
      [
        !message.inOtherLanguage,
        !message.missing,
        isReadable(message),
        !message.element?.isBehindDialog,
        !picture.isProvisional,
        whereaboutsOf(message, this.quote) + neighboursOf(message, this.quote) !== '',
        byKind.get(message.element?.kind)?.length,
        picture.viewport === firstViewport,
        (this.useOf(message) + neighboursOf(message, this.quote)).split('"').length,
        this.contextOf(picture),
      ].map(Number);
    return boxed
      .map((sighting) => ({ sighting, merits: meritsOf(sighting) }))
      .sort((a, b) => b.merits.map((merit, index) => merit - (a.merits[index] ?? 0)).find(Boolean) ?? 0)
      .map(({ sighting }) => sighting);
  });
}
