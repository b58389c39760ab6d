/** The three kinds of language that `fit` tries. */
import { renderAgain } from '../frames/marking.ts';
import { PageLanguage } from '../languages/page-language.ts';
import type { Language, Resolution } from '../protocol/index.ts';
import { liveInstances } from '../recorders/instances.ts';
import { journal, Recording } from '../recorders/journal.ts';
import { lengthened } from './pseudo.ts';

/** No catalog on disk has it, so only the app can have the translations. */
export class AppsLanguage extends PageLanguage {
  override async learn(messages: Resolution[]): Promise<boolean> {
    if (this.asked.size === 0)
      await renderAgain(new Recording(), () => liveInstances().forEach((instance) => instance.load?.(this.locale)));
    return super.learn(messages);
  }
}

class PseudoLanguage extends PageLanguage {
  override hasAnswered(): boolean {
    return true;
  }

  override during<T>(work: () => Promise<T>): Promise<T> {
    return journal.rewriting((text, message) => (this.appliesTo(message) ? lengthened(text, message) : text), work);
  }
}

export const languageFor = ({ locale, origin }: Language): PageLanguage =>
  new { app: AppsLanguage, pseudo: PseudoLanguage, catalogs: PageLanguage }[origin](locale);
