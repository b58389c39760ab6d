import path from 'node:path';
import { runInNewContext } from 'node:vm';
import { describe, expect, test } from 'vitest';
import { ModuleNamer } from '../../pipeline/addon/graph.ts';
import { withCounters } from '../../pipeline/addon/outline/counters.ts';
import { resolveOutline } from '../../pipeline/addon/outline/outline.ts';
import { StoryCode } from '../../pipeline/changes/code/story-code.ts';
import { hashOf } from '../../pipeline/shared/hash.ts';

/** The preview and the story both import `app.js`. The story renders its `Shown`, and nothing renders `Hidden`. */
const FRAME = {
  'preview.js': "import { Router } from './app.js'; export default { decorators: [Router] };",
  'story.js': "import { Shown } from './app.js'; export const One = () => jsx(Shown);",
};
const ROUTER = 'export const Router = () => jsx(path ? Shown : Hidden);';
const SHOWN = 'export const Shown = () => jsx("p");';
const HIDDEN = 'const Hidden = () => jsx("p");';

function versionOf(sources: Record<string, string>, rendered = ['Router', 'Shown']) {
  const namer = new ModuleNamer();
  const ids = Object.keys(sources);
  const indexOf = (specifier: string) =>
    ids.includes(specifier.slice(2)) ? ids.indexOf(specifier.slice(2)) : undefined;
  const modules = Object.entries(sources).map(([id, source]) => {
    const code = withCounters(source, id) ?? source;
    const outline = namer.outline(path.resolve(id), code, (text) => text);
    const imports = [...code.matchAll(/['"](\.\/[^'"]+)/g)].flatMap(([, specifier]) => indexOf(specifier!) ?? []);
    return { ...namer.describe(path.resolve(id), code), imports, outline: outline && resolveOutline(outline, indexOf) };
  });
  const code = new StoryCode({ formatVersion: 1, surroundings: '', modules, entries: [0], bundled: [] }, () => false);
  const counters = rendered.map((name) => hashOf(`app.js#${name}`).slice(0, 10));
  return code.preview.hash + code.versionOf('story.js', counters)!.hash;
}

/** Whether the story is captured again when each `«old|new»` changes. */
function isAffected(app: string, others: Record<string, string> = {}) {
  const whole = [
    ROUTER,
    /\b(?:const|function|class) Shown/.test(app) ? '' : SHOWN,
    /\b(?:const|function|class) Hidden/.test(app) ? '' : HIDDEN,
    app,
  ];
  const files = Object.entries({ ...FRAME, 'app.js': whole.join('\n'), ...others });
  const [before, after] = ['$1', '$2'].map((side) =>
    versionOf(Object.fromEntries(files.map(([id, code]) => [id, code.replace(/«(.*?)\|(.*?)»/gs, side)]))),
  );
  return before !== after;
}

const shows = (expression: string) => `export const Shown = () => jsx(${expression});`;
type Case = [string, string, Record<string, string>?];

describe('a story is captured again after an edit to', () => {
  test.each<Case>([
    ['the body of what it rendered', shows('«1|2»')],
    ['its default argument', 'export function Shown({ size = «1|2» }) { return jsx(size); }'],
    ['a constant behind another', `const A = «1|2», B = A; ${shows('B')}`],
    [
      'a function behind a barrel',
      `import { f } from './all.js'; ${shows('f()')}`,
      { 'all.js': "export * from './f.js';", 'f.js': 'export const f = () => «1|2»;' },
    ],
    [
      'which export a name means',
      `import { «a|b» as f } from './f.js'; ${shows('f')}`,
      { 'f.js': 'export const a = 1, b = 2;' },
    ],
    [
      'which file a name comes from',
      `import { f } from './«a|b».js'; ${shows('f')}`,
      { 'a.js': 'export const f = 1;', 'b.js': 'export const f = 2;' },
    ],
    [
      'a member of a namespace that is passed on whole',
      `import * as all from './f.js'; ${shows('all[name]')}`,
      { 'f.js': 'export const a = «1|2»;' },
    ],
    ['a class field', 'export class Shown extends Component { n = «1|2»; render() { return jsx(this.n); } }'],
    ['a property that is added later', `${SHOWN} Shown.defaultProps = { n: «1|2» };`],
    [
      'a lazy import',
      `const Late = lazy(() => import('./late.js')); ${shows('Late')}`,
      { 'late.js': 'export default «1|2»;' },
    ],
    [
      "a lazy import's stylesheet",
      `const Late = lazy(() => import('./late.js')); ${shows('Late')}`,
      { 'late.js': "import './a.css';", 'a.css': 'a { top: «1|2»px }' },
    ],
    ['code that runs on import', 'document.title = «1|2»;'],
    ['what such code calls', 'const title = () => «1|2»; document.title = title();'],
    [
      'a module, which gives it a side effect',
      "import './quiet.js';",
      { 'quiet.js': 'export const a = 1; «|start();»' },
    ],
    ['a static field that runs code', 'class Other { static id = register(«1|2»); }'],
    [
      'the order of two stylesheets',
      "import './«a|b».css'; import './«b|a».css';",
      { 'a.css': 'a {}', 'b.css': 'b {}' },
    ],
    ['the order of two effects', '«first(); second();|second(); first();»'],
    ['a component that is called on import', 'const Hidden = () => jsx(«1|2»); const element = Hidden();'],
    [
      'a component whose result may be kept',
      `const Hidden = () => jsx(«1|2»); let kept; ${shows('kept ??= Hidden()')}`,
    ],
    ['a memoized component', `const Hidden = once(() => jsx(«1|2»)); ${shows('Hidden()')}`],
    [
      'a component that is rendered into a text',
      `const Hidden = () => jsx(«1|2»); let kept; ${shows('kept ??= renderToString(jsx(Hidden))')}`,
    ],
    ['a component that sets what it reads', `let last; const Hidden = () => jsx(last = «1|2»); ${shows('last')}`],
    [
      'a component that fills a cache that it reads',
      `const cache = new Map(); const Hidden = () => jsx(cache.set(0, «1|2»)); ${shows('cache.get(0)')}`,
    ],
    [
      'a component that calls a setter',
      `let last; const set = (n) => (last = n); const Hidden = () => jsx(set(«1|2»)); ${shows('last')}`,
    ],
    ['parameters that can throw before the counter', 'const Hidden = ({ a: { «b|c» } }) => jsx("p");'],
    [
      'any part of a CommonJS file',
      `import { f } from './f.js'; ${shows('f')}`,
      { 'f.js': 'exports.f = 1; exports.g = () => «1|2»;' },
    ],
  ])('%s', (_, app, others) => expect(isAffected(app, others)).toBe(true));
});

describe('a story is left alone after an edit to', () => {
  test.each<Case>([
    ['the body of what it did not render', 'const Hidden = () => jsx(«1|2»);'],
    [
      'the same, in memo and forwardRef',
      'const Hidden = memo(forwardRef(function (props, ref) { return jsx(«1|2»); }));',
    ],
    [
      'the same, as a class',
      'class Hidden extends Component { size() { return «1|2»; } render() { return jsx(this.size()); } }',
    ],
    ['its default argument', 'function Hidden({ size = «1|2» }) { return jsx(size); }'],
    [
      'a constant and a hook that only it uses',
      'const N = «1|2»; const useN = () => N + «1|2»; const Hidden = () => jsx(useN());',
    ],
    ['its styled part', 'const Ink = styled.b`top: «1|2»px`; const Hidden = () => jsx(Ink);'],
    [
      'its imports',
      "«|import { f } from './f.js';» const Hidden = () => jsx(«1|f»);",
      { 'f.js': 'export const f = 1;' },
    ],
    ['the file, which adds a helper', '«|export function helper() { return 1; }»'],
    [
      'another member of a namespace',
      `import * as all from './f.js'; ${shows('all.a')}`,
      { 'f.js': 'export const a = 1, b = «1|2»;' },
    ],
    ["Storybook's notes for its docs", '«|Shown.__docgenInfo = { props: {} };»'],
  ])('%s', (_, app, others) => expect(isAffected(app, others)).toBe(false));
});

test('a component with a counter behaves as before, and keeps its lines', () => {
  const source = `export const A = () => ({ a: jsx(1) });\nexport function B() { 'use memo'\nreturn jsx(2) }`;
  const counted = withCounters(source, 'a.js')!;
  const run = (globals: object) =>
    runInNewContext(`${counted.replaceAll('export ', '')}; [A().a, B()].join()`, { jsx: String, ...globals });
  const heard = new Set();
  expect([run({}), run({ __STORY_CONTEXT__: { componentRenders: heard.add.bind(heard) } })]).toEqual(['1,2', '1,2']);
  expect(heard.size).toBe(2);
  expect(counted.split('\n')).toHaveLength(3);
  expect(counted).toContain("{ 'use memo'");
});
