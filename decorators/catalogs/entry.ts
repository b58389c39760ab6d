/** One entry of a source catalog, and its marks. They stand at both ends, as no recorder says what became of the text. */
import { languageOf, rangeIn, splitAtForms, TAG, type CatalogTexts } from '../protocol/index.ts';
import { ENTRY, markOf, placeOfMark } from '../recorders/marks.ts';

/** Markdown takes `#` for a heading only at the start of a line. */
const OPENING_MARKUP = new RegExp(String.raw`^(?:\s|${TAG}|(?:#+|[-*>]|\d+\.)\s)*`);

/** A catalog may also hold what only a program reads, which a mark would make throw: `Intl.NumberFormat(t('locale'))`. */
const CODES = /^(?:ltr|rtl|(?:https?:|mailto:|\/)\S+|\P{L}*)$/u;
const isCode = (text: string, { language }: CatalogTexts): boolean =>
  CODES.test(text) ||
  (/^[a-z]+(?:[-_][A-Z]\w+)*$/.test(text) && languageOf(text) === languageOf(language)) ||
  (/^[A-Z]{3}$/.test(text) && Intl.supportedValuesOf('currency').includes(text));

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

  /** @param source What `text` was made of. Its own markup stays outside the marks, and that of a value inside. */
  mark(text: string, source = text): string {
    const [before, after] = [OPENING_MARKUP.exec(source)?.[0] ?? '', source.slice(placeOfMark(source))];
    const start = text.startsWith(before) ? before.length : 0;
    const end = text.length - (text.endsWith(after) ? after.length : 0);
    if (start >= end || isCode(this.template, this.catalog)) return text;
    const [opening, closing] = [0, 1].map((side) => markOf(2 * this.number + side, ENTRY));
    return `${text.slice(0, start)}${opening}${text.slice(start, end)}${closing}${text.slice(end)}`;
  }
}

export class Entries {
  readonly all: Entry[];
  private readonly bySpelling = new Map<string, Entry[]>();
  private readonly firstNumber: number;

  /** All marks are equally long, and in the order of their texts. So a list that the app sorts keeps its order. */
  constructor(catalogs: CatalogTexts[]) {
    const rows = catalogs
      .flatMap((catalog) => catalog.entries.map(([key, text, ...spellings]) => ({ catalog, key, text, spellings })))
      .sort((a, b) => Number(a.text > b.text) - Number(a.text < b.text));
    this.firstNumber = 4 ** rows.length.toString(4).length;
    this.all = rows.map(({ catalog, key, text, spellings }, index) => {
      const entry = new Entry(catalog, key, text, this.firstNumber + index);
      for (const spelling of [key, ...spellings]) this.bySpelling.set(spelling, [...this.at(spelling), entry]);
      return entry;
    });
  }

  at(spelling: string): Entry[] {
    return this.bySpelling.get(spelling) ?? [];
  }

  /** What a mark's number stands for. */
  marked(number: number): { entry: Entry | undefined; isOpening: boolean } {
    return { entry: this.all[(number >> 1) - this.firstNumber], isOpening: number % 2 === 0 };
  }
}
