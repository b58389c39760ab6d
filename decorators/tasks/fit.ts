import { tryLanguages, type SwitchLanguage, type Tried } from '../fit/trials.ts';
import { NeedsFreshPage } from '../isolation/clean-page.ts';
import { stateOfPage } from '../languages/page-state.ts';
import type { Moment, RequestOf, Tasks } from '../protocol/index.ts';
import { samples } from '../recorders/samples.ts';
import type { FrameHandler } from '../runner/mount.ts';
import { Runner } from '../runner/runner.ts';
import { switchLanguage } from '../runner/switch-language.ts';
import { settle } from '../waiting/settle.ts';
import { isSkipped } from './photograph.ts';

/**
 * Shows each of the story's frames in each language. In the middle of `play`, texts are replaced behind the app's back.
 * Only another direction needs the app there. If `play` does not survive that, the next try leaves it out.
 */
export async function fit(runner: Runner, request: RequestOf<'fit'>): ReturnType<Tasks['fit']> {
  const story = await runner.load(request);
  if (isSkipped(story, request)) return null;
  const { source, settings } = runner;
  const frames: Tried[] = [];
  let hasDisturbedPlay = false;
  let moments: Moment[] | undefined;

  const switchInPlay: SwitchLanguage = async (language) => {
    hasDisturbedPlay = true;
    const state = stateOfPage();
    const switchBack = await switchLanguage(source, language);
    return async () => {
      await switchBack();
      await settle();
      if (stateOfPage() !== state) throw new NeedsFreshPage('lost state');
    };
  };
  const tryFrame: FrameHandler = async (mount, name) => {
    if (name === '') moments = await mount.readMoments();
    const target = mount.targetAt(name, request);
    const inPlay = target.mustStayUntouched ? undefined : switchInPlay;
    const tried = await tryLanguages(
      target,
      request.languages,
      settings,
      name ? inPlay : switchLanguage.bind(null, source),
    );
    source.throwIfFailed();
    mount.resolvedAgain = tried.resolvedAgain;
    frames.push(tried);
  };
  const { usage, looks, traces } = await runner.show(story, tryFrame).catch((error: unknown) => {
    throw hasDisturbedPlay ? new NeedsFreshPage('lost state') : error;
  });
  return {
    // A string's place in the story's own picture stands for it, if it has a problem there.
    trials: frames.toReversed().flatMap(({ trials }) => trials),
    messages: frames.flatMap(({ messages }) => messages),
    hasMore: (story.parameters.explore ?? settings.explore) || Boolean(moments?.length),
    ...usage,
    instances: samples,
    ...looks,
    effects: { traces: [...traces], keys: [] },
  };
}
