/** The three kinds of language that `fit` tries. */
import { renderAgain } from '../frames/marking.ts';
import { PageLanguage } from '../languages/page-language.ts';
import type { Language, Resolution } from '../protocol/index.ts';
import { liveInstances } from '../recorders/instances.ts';
import { journal, Recording } from '../recorders/journal.ts';
import { lengthened } from './pseudo.ts';

export type TriedLanguage = Pick<PageLanguage, 'locale' | 'hasAnswered' | 'learn' | 'during'>;

/** No catalog on disk has it, so only the app can have the translations. */
export class AppsLanguage extends PageLanguage {
  override async learn(messages: Resolution[]): Promise<boolean> {
    if (this.asked.size === 0)
      await renderAgain(new Recording(), () => liveInstances().forEach((instance) => instance.load?.(this.locale)));
    return super.learn(messages);
  }
}

export function languageFor({ locale, origin }: Language): TriedLanguage {
  if (origin !== 'pseudo') return origin === 'app' ? new AppsLanguage(locale) : new PageLanguage(locale);
  return {
    locale,
    hasAnswered: () => true,
    learn: () => Promise.resolve(false),
    during: (work) => journal.rewriting(lengthened, work),
  };
}
