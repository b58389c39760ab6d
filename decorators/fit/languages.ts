/** Puts the page into a language, with the app's own translations or those that Node has read. */
import { renderAgain } from '../frames/marking.ts';
import { keyOf, type Language, type Resolution } from '../protocol/index.ts';
import { liveInstances } from '../recorders/instances.ts';
import { journal, Recording } from '../recorders/journal.ts';
import { inTranslation, type Translation } from '../recorders/translation.ts';
import { host } from '../shared/host.ts';
import { lengthened } from './pseudo.ts';

const languageOf = (locale = ''): string => locale.toLowerCase().replace(/[-_].*/, '');

export class PageLanguage implements Translation {
  readonly locale: string;
  readonly tag: string;
  readonly names: string[];
  private readonly templates = new Map<string, unknown>();
  private readonly asked = new Set<string>();

  constructor(private readonly language: Language) {
    this.locale = language.locale;
    this.tag = language.locale.replaceAll('_', '-');
    const { language: base, region } = new Intl.Locale(this.tag).maximize();
    this.names = [...new Set([this.locale, this.tag, `${base}-${region}`, `${base}_${region}`, base])];
  }

  /** Only the app can have the translations. */
  get isAppsOwn(): boolean {
    return this.language.origin === 'app';
  }

  templateOf(namespace: string, key: string): unknown {
    return this.templates.get(`${namespace}\0${key}`);
  }

  /** A message that the language lacks falls back to another. */
  hasAnswered({ language, namesLanguage }: Resolution): boolean {
    return this.language.origin === 'pseudo' || (!namesLanguage && languageOf(language) === languageOf(this.locale));
  }

  /** Gets the translations of these messages. Returns whether any is new. */
  async learn(messages: Resolution[]): Promise<boolean> {
    const news = messages.filter((message) => !this.asked.has(keyOf(message)));
    if (this.isAppsOwn && this.asked.size === 0)
      await renderAgain(new Recording(), () => liveInstances().forEach((instance) => instance.load?.(this.locale)));
    for (const message of news) this.asked.add(keyOf(message));
    if (this.language.origin !== 'catalogs' || news.length === 0) return false;

    const known = this.templates.size;
    for (const [namespace, key, template] of await host.translationsOf(this.locale, news))
      this.templates.set(`${namespace}\0${key}`, template);
    return this.templates.size > known;
  }

  async during<T>(work: () => Promise<T>): Promise<T> {
    if (this.language.origin === 'pseudo') return journal.rewriting(lengthened, work);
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
