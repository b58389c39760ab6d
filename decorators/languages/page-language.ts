import { keyOf, languageOf, type Resolution } from '../protocol/index.ts';
import { samples } from '../recorders/samples.ts';
import { inTranslation, type Translation } from '../recorders/translation.ts';
import { host } from '../shared/host.ts';

type Direction = 'ltr' | 'rtl';

export function directionOf(tag: string): Direction {
  const locale = new Intl.Locale(tag) as Intl.Locale & { getTextInfo(): { direction?: Direction } };
  return locale.getTextInfo().direction ?? 'ltr';
}

/** A language to put the page into, with what the app has loaded of it and what Node has read. */
export class PageLanguage implements Translation {
  readonly tag: string;
  readonly names: string[];
  readonly direction: Direction;
  protected readonly asked = new Set<string>();
  private readonly templates = new Map<string, unknown>();
  private readonly foreign = new Set<string | undefined>();

  constructor(readonly locale: string) {
    this.tag = locale.replaceAll('_', '-');
    this.direction = directionOf(this.tag);
    const { language: base, region } = new Intl.Locale(this.tag).maximize();
    this.names = [...new Set([locale, this.tag, `${base}-${region}`, `${base}_${region}`, base])];
  }

  appliesTo({ instance }: Resolution): boolean {
    return !this.foreign.has(instance);
  }

  templateOf(namespace: string, key: string): unknown {
    return this.templates.get(keyOf({ namespace, key }));
  }

  /** A message that the language lacks falls back to another. */
  hasAnswered({ language = '', namesLanguage }: Resolution): boolean {
    return !namesLanguage && languageOf(language) === languageOf(this.locale);
  }

  /** Gets the translations of these messages. Returns whether any is new. */
  async learn(messages: Resolution[]): Promise<boolean> {
    const labelOf = (message: Resolution): string => `${message.instance} ${keyOf(message)}`;
    const news = messages.filter((message) => !this.asked.has(labelOf(message)));
    if (news.length === 0) return false;
    for (const message of news) this.asked.add(labelOf(message));

    const known = this.templates.size;
    const { templates, foreign } = await host.translationsOf(this.locale, news, samples);
    for (const [namespace, key, template] of templates) this.templates.set(keyOf({ namespace, key }), template);
    for (const instance of foreign) this.foreign.add(instance);
    return this.templates.size > known;
  }

  async during<T>(work: () => Promise<T>): Promise<T> {
    // Hyphenation and the choice of fonts go by this.
    const root = document.documentElement;
    const before = root.getAttribute('lang');
    root.lang = this.tag;
    try {
      return await inTranslation(this, work);
    } finally {
      if (before === null) root.removeAttribute('lang');
      else root.lang = before;
    }
  }
}
