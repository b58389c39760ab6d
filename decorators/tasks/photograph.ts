import { startOfExploring } from '../explore/exploration.ts';
import { captureFrames } from '../frames/capture.ts';
import { inSourceLanguage } from '../languages/source-language.ts';
import { keyOf, type ExplorationStart, type Moment, type StoryRequest, type Tasks } from '../protocol/index.ts';
import { samples } from '../recorders/samples.ts';
import { Runner } from '../runner/runner.ts';
import type { Story } from '../runner/source.ts';

export const isSkipped = ({ parameters: { skip, viewports } }: Story, { viewport }: StoryRequest): boolean =>
  skip === true || viewports?.includes(viewport) === false;

/** Takes the story's pictures, and finds each message in them. */
export async function photograph(runner: Runner, request: StoryRequest): ReturnType<Tasks['photograph']> {
  const story = await runner.load(request);
  if (isSkipped(story, request)) return null;
  const { settings } = runner;
  const { explore, maxActions = settings.maxActions, patience } = story.parameters;
  const taken: Awaited<ReturnType<typeof captureFrames>>[] = [];
  let exploring: ExplorationStart | undefined;
  let moments: Moment[] | undefined;

  const mount = await runner.show(story, async (mount, name) => {
    const isAtEnd = name === '' && !request.stop;
    if (isAtEnd) moments = await mount.readMoments();
    if (isAtEnd && (explore ?? settings.explore))
      exploring = {
        ...startOfExploring(mount.recording, request.boxedElsewhere),
        otherArgs: story.otherArgs ?? [],
        maxActions,
        patience,
        isThorough: explore === true,
      };
    const captured = await inSourceLanguage(mount.targetAt(name, request), settings, (target) =>
      captureFrames(target, settings),
    );
    mount.resolvedAgain = captured.resolvedAgain;
    taken.push(captured);
  });

  const { recording, resolvedAgain, pendingRequests } = mount;
  const keysInPage = new Set(taken.flatMap(({ messagesInPage }) => messagesInPage.map(keyOf)));
  const unconfirmed = [...recording.messages].flatMap(([identity, one]) =>
    resolvedAgain.has(identity) ? [] : keyOf(one),
  );
  return {
    ...mount.usage,
    frames: taken.flatMap(({ frames }) => frames),
    moments,
    exploring,
    instances: samples,
    warnings: [...mount.warnings],
    mishaps: [],
    stillLoading: taken.at(-1)?.showsOnlyLoader || pendingRequests.length > 0 ? { pendingRequests } : undefined,
    ...mount.looks,
    effects: { traces: [...mount.traces], keys: unconfirmed.filter((key) => !keysInPage.has(key)) },
  };
}
