/** The files of the output folder. They are stored data: a change here needs a migration. */
import * as z from 'zod';

export const FORMAT_VERSION = 1;
export const formatVersion = z.literal(FORMAT_VERSION);

export const size = z.object({ width: z.number(), height: z.number() });
export const box = z.object({ x: z.number(), y: z.number(), ...size.shape });
export type Box = z.infer<typeof box>;

/** Where these name something else in the page, they give the text of its message. */
const element = z.object({
  tag: z.string(),
  kind: z.enum([
    'button',
    'link',
    'heading',
    'tab',
    'menu item',
    'dropdown option',
    'field label',
    'group label',
    'placeholder',
    'field value',
    'help text',
    'column header',
    'table cell',
    'term',
    'list item',
    'status',
    'progress',
    'alert',
    'error message',
    'tooltip',
    'image description',
    'region',
    'text',
  ]),
  /** What using it does. */
  action: z.enum(['submits', 'opens menu', 'opens dialog', 'expands', 'toggles', 'downloads', 'opens tab']).optional(),
  /** The control has no words of its own. */
  isIcon: z.literal(true).optional(),
  /** The form field that it belongs to. */
  field: z
    .object({
      type: z.enum([
        'text',
        'number',
        'password',
        'search',
        'date',
        'file',
        'checkbox',
        'radio',
        'switch',
        'dropdown',
        'slider',
      ]),
      label: z.string().optional(),
    })
    .optional(),
  /** The header of its table column, and the term of which it is the value. */
  column: z.string().optional(),
  term: z.string().optional(),
  /** The nearest titled part of the page around it. */
  place: z
    .object({
      kind: z.enum(['dialog', 'form', 'section', 'screen', 'tab', 'table', 'navigation', 'heading', 'title bar']),
      title: z.string(),
    })
    .optional(),
  /** The dialog that it is in, or that covers it. */
  dialog: z.object({ title: z.string().optional() }).optional(),
  isBehindDialog: z.literal(true).optional(),
  /** The elements of its kind just before and after it. */
  neighbours: z.array(z.string()).optional(),
  /** A message of any kind that is close by, and on which side of that one the element stands. */
  nearest: z.object({ side: z.enum(['above', 'below', 'next to']), text: z.string() }).optional(),
  /** What each inline tag of the message rendered as. */
  markup: z.record(z.string(), z.enum(['link', 'button', 'bold', 'italic', 'code'])).optional(),
  isInMenu: z.literal(true).optional(),
  /** What exploring did to make it show. */
  revealedBy: z
    .object({
      gesture: z.enum([
        'click',
        'right-click',
        'double-click',
        'hover',
        'focus',
        'type',
        'fill',
        'submit',
        'attach',
        'wait',
        'load',
      ]),
      label: z.string(),
    })
    .optional(),
  /** The state that exploring brought about: by a request's answer, by a field's value, or by another arg. */
  shownWhen: z
    .object({
      cause: z.enum([
        ...(['success', 'error', 'refusal', 'empty', 'silence', 'confirmation'] as const),
        ...(['invalid', 'blank', 'high', 'arg'] as const),
      ]),
      request: z.enum(['loading', 'saving', 'deleting', 'sending']).optional(),
      arg: z.tuple([z.string(), z.string()]).optional(),
    })
    .optional(),
});

export const message = z.object({
  namespace: z.string(),
  key: z.string(),
  text: z.string(),
  status: z.enum(['visible', 'attribute', 'hidden', 'doubt']),
  /** Where the text stands when the box is its element's: `placeholder`, `aria-label`, `option`… */
  attribute: z.string().optional(),
  /** Whether such a text can be read all the same, as a placeholder in an empty field can. */
  legible: z.boolean().optional(),
  /** Why a message in doubt has no box. */
  doubt: z.string().optional(),
  boxes: z.array(box),
  values: z.record(z.string(), z.string()),
  element: element.optional(),
  library: z.string(),
  language: z.string().optional(),
  /** Its words are not the source's, as its story has chosen a language. */
  inOtherLanguage: z.literal(true).optional(),
  keySeparator: z.string().optional(),
  /** The catalog's text before interpolation, where the library keeps it. */
  template: z.string().optional(),
  /** Neither a loaded catalog nor a default text answered. */
  missing: z.literal(true).optional(),
  /** Its instance or provider holds none of the source catalogs, and is taken for a dependency's. */
  foreign: z.literal(true).optional(),
});

export type CapturedMessage = z.infer<typeof message>;

/** Whether its words can be read in the picture. Those of an `aria-label`, say, cannot. */
export const isReadable = ({ status, attribute, legible }: CapturedMessage): boolean =>
  status === 'visible' || (legible ?? (attribute === 'placeholder' || attribute === 'value'));

/** `capture.json`, with its fields in the order in which they are written. Boxes are in the picture's pixels. */
export const captureSchema = z.object({
  formatVersion,
  storyId: z.string(),
  viewport: z.string(),
  /** Empty for the main picture. */
  frame: z.string(),
  image: size,
  messages: z.array(message),
  /** Text on screen that came from no message. */
  strayText: z.array(z.object({ text: z.string(), box })),
});

export type CaptureFile = z.infer<typeof captureSchema>;

export const inputs = z.object({
  tool: z.string(),
  browser: z.string(),
  settings: z.string(),
  /** Whether exploring was asked for. */
  explore: z.literal(true).optional(),
  preview: z.string(),
  staticFiles: z.string(),
  code: z.string(),
  /** The counters of the components that rendered. `code` is a hash of these, the story file, and all that they name. */
  components: z.array(z.string()).optional(),
  /** The same hash by file, from which to say what changed. */
  files: z.record(z.string(), z.string()).optional(),
  /** Each lookup that the story made, with a hash of what the catalogs hold for it. */
  strings: z.array(z.tuple([z.string(), z.string(), z.string(), z.string()])),
  /** A hash of all source catalogs, for a story with a message that could not be traced to one. */
  allStrings: z.string().optional(),
  /** For each other language that the story rendered in, a hash of its catalogs. */
  translations: z.record(z.string(), z.string()),
});

/** Everything that a capture depends on. */
export type Inputs = z.infer<typeof inputs>;

/** How a story stands to the inputs of an earlier capture. */
export interface Sameness {
  /** Its story file has not changed. */
  file: boolean;
  /** Nor has any other code that it runs. */
  code: boolean;
  /** Nor has any of its strings. */
  story: boolean;
  /** Nor has anything else that a capture depends on. */
  inputs: boolean;
}

/**
 * What exploring did in a story, for later stories to go by. A key is a message's at run time. A string is the hash of
 * a catalog's entry, and a path that of some actions.
 */
const explored = z.object({
  /** The keys that its own pictures have a box for. */
  boxed: z.array(z.string()),
  /** What it set out to find: the keys that it resolves and does not show, and the strings that its code mentions. */
  hidden: z.array(z.string()),
  /** For each path, the further keys that it showed, or that one did which goes on from it. */
  tried: z.record(z.string(), z.array(z.string())),
  /** For each path that was left to other stories, whether its control says that it opens something. */
  skipped: z.record(z.string(), z.boolean()),
  /** The keys that it took no frame for, as an earlier story has one. */
  left: z.array(z.string()).optional(),
  /** The strings that any of its pictures has a box for. */
  found: z.array(z.string()).optional(),
  /** The strings that it looked for in vain. Absent if the code does not tell which it can reach. */
  missed: z.array(z.string()).optional(),
});

export type Explored = z.infer<typeof explored>;

/** A state of the code, at a time when a run saw it. Outside a git repository there is only the time. */
export const revision = z.object({
  date: z.iso.datetime(),
  branch: z.string().optional(),
  /** `baseDate` is of the last commit that the remote branch was known to have too. */
  commit: z.object({ id: z.string(), date: z.iso.datetime(), baseDate: z.iso.datetime() }).optional(),
});

export type Revision = z.infer<typeof revision>;

/** Something that went wrong in a capture without failing it: a wait that timed out, a test or an explored action. */
const mishap = z.object({ kind: z.enum(['wait', 'test', 'action']), reason: z.string() });
export type Mishap = z.infer<typeof mishap>;

/** What became of one story at one viewport, the last time that it did not fail. */
export const recordSchema = z.object({
  formatVersion,
  storyId: z.string(),
  viewport: z.string(),
  skipped: z.boolean(),
  /** With the hashes of each frame's three files. None if the story resolved no message. */
  frames: z.array(z.object({ name: z.string(), picture: z.string(), capture: z.string(), translations: z.string() })),
  /** The stray text of a story that has no frame. */
  strayText: z.array(z.string()).optional(),
  /** A picture of that, for the gallery alone: its hash, and a box for each text. */
  strayPicture: z.object({ picture: z.string(), image: size, boxes: z.array(box) }).optional(),
  /** Present if the story showed nothing but a spinner, or a request of its never ended. */
  stillLoading: z.object({ pendingRequests: z.array(z.string()) }).optional(),
  /** What went wrong in the last try. The story is captured again while this is present. */
  mishaps: z.array(mishap).optional(),
  /** What went wrong twice running, and so is how the story behaves. */
  usualMishaps: z.array(mishap).optional(),
  /** The frames were taken after a wait had timed out, and stand in until there are better ones. */
  isProvisional: z.literal(true).optional(),
  explored: explored.optional(),
  /** Present for an end-to-end test's capture. `run` is equal for those of one `playwright test`. */
  test: z.object({ run: z.string(), revision }).optional(),
  /** Absent if the build did not say what the story is made of. */
  inputs: inputs.optional(),
});

export type CaptureRecord = z.infer<typeof recordSchema>;

const failure = z.object({ storyId: z.string(), viewport: z.string(), reason: z.string() });
export type Failure = z.infer<typeof failure>;

export const shard = z.object({ index: z.int(), count: z.int(), stories: z.array(z.string()) });

/** The whole Storybook as `shoot` last saw it, whichever stories that run selected. */
export const storyListSchema = z.object({
  formatVersion,
  build: z.string(),
  viewports: z.array(z.string()),
  stories: z.array(z.object({ id: z.string(), title: z.string(), name: z.string(), file: z.string().optional() })),
  failures: z.array(failure),
  /** The app's i18n libraries that the addon could not hook, and of which no message was recorded. */
  unhooked: z.array(z.string()).optional(),
  /** The hash of each module, from which the next run can say what changed. */
  modules: z.record(z.string(), z.string()),
  /** Likewise, of just the code in each file that all stories depend on. */
  previewFiles: z.record(z.string(), z.string()).optional(),
  /** Present in a shard's folder, which speaks only for its own stories. */
  shard: shard.optional(),
});

export type StoryList = z.infer<typeof storyListSchema>;
