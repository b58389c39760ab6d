/** All that the runtime knows of Storybook's preview, as it is from 8.6 to 11. */
import type { PageLanguage } from '../languages/page-language.ts';
import { decorators } from '../preview.ts';
import { MARKER, PLAY_THREW, type ReloadCause, type StoryRequest, type Variation } from '../protocol/index.ts';
import type { PageSource, Story } from '../runner/source.ts';
import { sleep } from '../shared/native.ts';
import { stillAnimations } from '../waiting/animations.ts';
import { clock } from '../waiting/clock.ts';
import { globalsFor, type GlobalTypes } from './language-globals.ts';
import { otherArgsOf, type ArgType } from './other-args.ts';
import { ownViewport } from './own-viewport.ts';
import { readParameters } from './parameters.ts';

interface Payload {
  storyId?: string;
  newPhase?: string;
  message?: string;
  title?: string;
}

export interface LoadedStory {
  parameters: Record<string, unknown>;
  storyGlobals?: Record<string, unknown>;
  initialArgs: Record<string, unknown>;
  argTypes: Record<string, ArgType>;
  playFunction?: (context: unknown) => Promise<void> | void;
}

interface Annotations {
  parameters?: Record<string, unknown>;
}

interface Preview {
  channel: {
    transports: unknown[];
    on(event: string, listener: (payload?: Payload) => void): void;
    emit(event: string, payload?: unknown): void;
  };
  storeInitializationPromise: Promise<void>;
  storyStoreValue: {
    args: { update(storyId: string, args: Record<string, unknown>): void };
    userGlobals: { get(): Record<string, unknown> };
    projectAnnotations: Annotations & { globalTypes?: GlobalTypes; decorators?: unknown[] };
    loadCSFFileByStoryId(storyId: string): Promise<{ meta: Annotations; stories: Record<string, Annotations> }>;
  };
  selectionStore: { selection?: object; setSelection(selection: object): void };
  currentRender?: { isPending?(): boolean };
  loadStory(options: { storyId: string }): Promise<LoadedStory>;
  teardownRender(render: object): Promise<void>;
  onUpdateGlobals(options: { globals: Record<string, unknown> }): Promise<void>;
  onResetArgs(options: { storyId: string }): Promise<void>;
  onForceReRender(): Promise<void>;
}

/** After `play`, Storybook sleeps this long before it looks for animations. We wait for causes instead. */
const COMPLETING_SLEEP = 100;
const FAILURES = {
  storyThrewException: 'The story threw',
  storyErrored: 'The story is invalid',
  playFunctionThrewException: PLAY_THREW,
  storyMissing: 'Storybook could not load the story',
};

/** These serve a manager that is not there: they read every element's style, make a stylesheet, and fetch docs. */
export function turnOffManagerFeatures(): void {
  const off = { highlight: false, measure: false, outline: false, docgenServer: false };
  let features: object | undefined;
  Object.defineProperty(globalThis, 'FEATURES', {
    configurable: true,
    get: () => features,
    set: (given: object) => (features = { ...given, ...off }),
  });
}

export class Storybook implements PageSource {
  isPlaying = false;
  /** Globals outlive the story that changed them. */
  private changedGlobals = false;
  private changedArgs = false;
  private failedBeforeUnmount = false;
  private preview!: Preview;
  private rendering: { storyId: string; toleratesPlay: boolean; finish: () => void } | undefined;
  private failure: Error | undefined;

  get reloadCause(): ReloadCause | undefined {
    if (this.showsError && !this.failedBeforeUnmount) return 'failure';
    return this.changedGlobals ? 'globals' : undefined;
  }

  async open(globals: Record<string, unknown>): Promise<string[]> {
    while (!(this.preview = Reflect.get(globalThis, '__STORYBOOK_PREVIEW__') as Preview)) await sleep(10);
    await this.preview.storeInitializationPromise;
    this.listen(this.preview);
    // A Storybook that was built without the addon lacks its decorator.
    if (!document.head.innerHTML.includes(MARKER))
      (this.preview.storyStoreValue.projectAnnotations.decorators ??= []).push(...decorators);
    const current = (): Record<string, unknown> => this.preview.storyStoreValue.userGlobals.get();
    const { a11y } = current();
    // The accessibility addon would otherwise audit every story.
    const noAudit = typeof a11y === 'object' ? { a11y: { ...a11y, manual: true } } : {};
    await this.preview.onUpdateGlobals({ globals: { ...noAudit, ...globals } });
    const undeclared = Object.keys(globals).filter((name) => !(name in current()));
    return undeclared.map((name) => `The global "${name}" has no effect: add it to initialGlobals in the preview.`);
  }

  private listen(preview: Preview): void {
    const { channel } = preview;
    // With no manager to send to, each event would be serialised and then kept for ever.
    channel.transports = [];
    // Putting each story's id into the address would cost the browser a navigation.
    preview.selectionStore.setSelection = (selection) => (preview.selectionStore.selection = selection);
    channel.on('updateStoryArgs', () => (this.changedArgs = true));
    channel.on('updateGlobals', () => (this.changedGlobals = true));
    channel.on('storyFinished', (payload) => {
      // New args make the story render again, and that render finishes in the middle of `play`.
      if (payload?.storyId === this.rendering?.storyId && !this.isPlaying) this.rendering?.finish();
    });
    // `storyFinished` can report success after a failure, so failures are taken from their own events.
    for (const [event, what] of Object.entries(FAILURES)) {
      channel.on(event, (payload) => {
        if (!this.rendering || (event === 'playFunctionThrewException' && this.rendering.toleratesPlay)) return;
        this.failure ??= new Error(`${what}: ${payload?.message ?? payload?.title ?? errorOnScreen()}`);
        this.rendering.finish();
      });
    }
    channel.on('storyRenderPhaseChanged', (payload) => {
      const phase = payload?.newPhase ?? '';
      this.isPlaying = phase === 'playing' || (this.isPlaying && !/^(?:played|errored|aborted)$/.test(phase));
      if (phase !== 'completing') return;
      stillAnimations();
      clock.skipUpTo = COMPLETING_SLEEP;
      queueMicrotask(() => (clock.skipUpTo = undefined));
    });
  }

  private get showsError(): boolean {
    return document.body.classList.contains('sb-show-errordisplay');
  }

  get isMidRender(): boolean {
    return this.isPlaying || (this.preview.currentRender?.isPending?.() ?? true);
  }

  async chooseLanguage(language: PageLanguage): Promise<(() => Promise<void>) | undefined> {
    const { userGlobals, projectAnnotations } = this.preview.storyStoreValue;
    const before = userGlobals.get();
    const globals = globalsFor(language, before, projectAnnotations.globalTypes);
    const names = Object.keys(globals);
    if (names.length === 0) return undefined;
    await this.preview.onUpdateGlobals({ globals });
    return () =>
      this.preview.onUpdateGlobals({ globals: Object.fromEntries(names.map((name) => [name, before[name]])) });
  }

  /** Imports the story's file without rendering. */
  async load({ storyId, viewportNames, variation, stop }: StoryRequest): Promise<Story> {
    const { storyStoreValue: store } = this.preview;
    const story = await this.preview.loadStory({ storyId });
    // Storybook's own default is the same, as its panel shows the error. So only the file's word counts.
    const { meta, stories } = await store.loadCSFFileByStoryId(storyId);
    const { throwPlayFunctionExceptions } = { ...meta.parameters, ...stories[storyId]?.parameters };
    const parameters = readParameters(story.parameters, viewportNames);
    return {
      id: storyId,
      parameters,
      plays: Boolean(story.playFunction),
      variation,
      stop,
      otherArgs: otherArgsOf(story.initialArgs, story.argTypes),
      viewport: parameters.viewports ? undefined : ownViewport(story, store.projectAnnotations.parameters ?? {}),
      render: async (playing) => {
        const { playFunction: play } = story;
        if (play && playing) story.playFunction = (context) => playing(async () => play(context));
        await this.render(storyId, throwPlayFunctionExceptions === false, variation).finally(() => {
          story.playFunction = play;
        });
      },
    };
  }

  emptyStory({ storyId: id }: StoryRequest): Story {
    const file = {
      meta: { id: 'empty', title: 'Empty' },
      stories: { [id]: { id, name: 'Empty', render: () => null } },
    };
    Object.assign(this.preview.storyStoreValue, { loadCSFFileByStoryId: () => Promise.resolve(file) });
    return { id, parameters: {}, plays: false, render: () => this.render(id, false) };
  }

  /** @param toleratesPlay The story or its component says to go on when `play` throws. */
  private async render(storyId: string, toleratesPlay: boolean, { arg }: Variation = {}): Promise<void> {
    this.failure = undefined;
    this.isPlaying = false;
    this.changedArgs = arg !== undefined;
    if (arg) this.preview.storyStoreValue.args.update(storyId, Object.fromEntries([arg]));
    await new Promise<void>((finish) => {
      this.rendering = { storyId, toleratesPlay, finish };
      this.preview.channel.emit('setCurrentStory', { storyId, viewMode: 'story' });
    });
    this.throwIfFailed();
  }

  throwIfFailed(): void {
    if (this.failure) throw this.failure;
    if (this.showsError) throw new Error(`The story threw: ${errorOnScreen()}`);
  }

  rerender(): Promise<void> {
    return this.preview.onForceReRender();
  }

  async unmount(): Promise<void> {
    const storyId = this.rendering?.storyId;
    this.rendering = undefined;
    this.failedBeforeUnmount = this.showsError;
    if (this.preview.currentRender) await this.preview.teardownRender(this.preview.currentRender);
    if (storyId && this.changedArgs) await this.preview.onResetArgs({ storyId });
  }
}

const errorOnScreen = (): string => document.getElementById('error-message')?.textContent.trim() ?? '';
