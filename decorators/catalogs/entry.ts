/** One entry of a source catalog, and its marks. They stand at both ends, as no recorder says what became of the text. */
import { rangeIn, splitAtForms, TAG, type CatalogTexts } from '../protocol/index.ts';
import { ENTRY, markOf, placeOfMark } from '../recorders/marks.ts';

/** Markdown takes `#` for a heading only at the start of a line. */
const OPENING_MARKUP = new RegExp(String.raw`^(?:\s|${TAG}|(?:#+|[-*>]|\d+\.)\s)*`);

export class Entry {
  constructor(
    readonly catalog: CatalogTexts,
    readonly key: string,
    readonly template: string,
    private readonly number: number,
  ) {}

  /** A library may take any one form of `one file | many files`, so each has marks of its own. */
  get markedTemplate(): string {
    const parts = splitAtForms(this.template);
    const markForm = (form: string): string => rangeIn(form) + this.mark(form.slice(rangeIn(form).length));
    if (parts.length === 1) return this.mark(this.template);
    return parts.map((part, index) => (index % 2 === 0 ? markForm(part) : part)).join('');
  }

  mark(text: string): string {
    const [start, end] = [OPENING_MARKUP.exec(text)?.[0].length ?? 0, placeOfMark(text)];
    if (start >= end) return text;
    const [opening, closing] = [0, 1].map((side) => markOf(2 * this.number + side, ENTRY));
    return `${text.slice(0, start)}${opening}${text.slice(start, end)}${closing}${text.slice(end)}`;
  }
}

export class Entries {
  readonly all: Entry[] = [];
  private readonly bySpelling = new Map<string, Entry[]>();

  constructor(catalogs: CatalogTexts[]) {
    for (const catalog of catalogs)
      for (const [key, text, ...spellings] of catalog.entries) {
        const entry = new Entry(catalog, key, text, this.all.length);
        this.all.push(entry);
        for (const spelling of [key, ...spellings]) this.bySpelling.set(spelling, [...this.at(spelling), entry]);
      }
  }

  at(spelling: string): Entry[] {
    return this.bySpelling.get(spelling) ?? [];
  }

  /** What a mark's number stands for. */
  marked(number: number): { entry: Entry | undefined; isOpening: boolean } {
    return { entry: this.all[number >> 1], isOpening: number % 2 === 0 };
  }
}
