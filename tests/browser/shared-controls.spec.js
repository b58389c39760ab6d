// Many files of stories have the same menu, as an app's lists do.
import { readdirSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import { differences, runJson } from '../support/output.js';
import { Project, storybookMain } from '../support/project.ts';

const FILES = Array.from({ length: 12 }, (_, index) => `f${String(index).padStart(2, '0')}`);
const NAMES = ['a', 'b', 'c', 'd'];
const storiesOf = (files, names) => files.flatMap((file) => names.map((name) => `${file}--${name}`));

// "More" always holds the same string. "Help" looks the same everywhere too, but holds a string of the file's own.
const LIST = `
  import { useTranslation } from 'react-i18next';
  import { Opener, Say } from './parts.jsx';
  export function List({ help, extra }) {
    const { t } = useTranslation();
    const item = extra && t(extra);
    return (
      <>
        <Say k="title" />
        <Opener label="More" aria-haspopup="menu"><Say k="remove" />{item}</Opener>
        <Opener label="Help"><Say k={help} /></Opener>
        <button>Refresh</button>
      </>
    );
  }`;
const SPECIAL = {
  'f11--c': "{ args: { extra: 'evict' } }",
  'f11--d': '{ parameters: { translationContext: { explore: true } } }',
};
// All files but one mention a string that no control shows, and so give their stories something to look for.
const storyFile = (file) => `
  import { List } from './list.jsx';
  export default { title: '${file}', component: List, args: { help: '${file}' } };
  ${file === 'f05' ? '' : "const unused = 'unreachable';"}
  ${NAMES.map((name) => `export const ${name.toUpperCase()} = ${SPECIAL[`${file}--${name}`] ?? '{}'};`).join('\n')}`;

// These make it a large Storybook.
const FILLER = `
  export default { title: 'filler', render: () => null };
  ${Array.from({ length: 100 }, (_, index) => `export const S${index} = {};`).join('\n')}`;

test.describe.configure({ mode: 'serial' });
let project;

const configure = (settings) =>
  project.write({
    'story-context.config.js': `export default ${JSON.stringify({
      explore: true,
      viewports: { desktop: { viewport: { width: 300, height: 300 } } },
      ...settings,
    })};`,
  });
const shoot = (out, ...flags) =>
  runJson(project, ['shoot', '--storybook', 'storybook-static', '--story', 'f??--*', '--out', out, ...flags]);
const storiesWith = (out, frame, stories = storiesOf(FILES, NAMES)) =>
  stories.filter((story) => readdirSync(project.path(out, story)).includes(`desktop--${frame}`));
const triesIn = (stories) =>
  stories.map((story) => {
    const { explored } = JSON.parse(project.read(`out/_records/captures/${story}/desktop.json`));
    return Object.keys(explored.tried).length;
  });
const isCapture = (file) => !file.startsWith('_records') && file !== 'index.html';

test.beforeAll(async () => {
  const keys = ['title', 'remove', 'evict', 'unreachable', ...FILES];
  project = new Project({
    '.storybook/main.js': storybookMain(),
    '.storybook/preview.js': `import i18next from 'i18next';
      import { initReactI18next } from 'react-i18next';
      import translation from '../locales/en/translation.json';
      i18next.use(initReactI18next).init({ lng: 'en', resources: { en: { translation } } });`,
    'locales/en/translation.json': Object.fromEntries(keys.map((key) => [key, `The ${key} text`])),
    'src/list.jsx': LIST,
    'src/filler.stories.jsx': FILLER,
    ...Object.fromEntries(FILES.map((file) => [`src/${file}.stories.jsx`, storyFile(file)])),
  })
    .withPackages()
    .copy('tests/fixtures/explore/src/parts.jsx', 'src/parts.jsx')
    .copy('tests/support/palette.js', 'src/palette.js');
  configure();
  await project.buildStorybook();
  await shoot('out', '--workers', '2');
});
test.afterAll(() => project.remove());

test('a string gets a frame only where no earlier story has one, unless a story asks to be explored', () => {
  expect(storiesWith('out', 'click-help')).toEqual([...storiesOf(FILES, ['a']), 'f11--d']);
  // The first story counts from 32 stories on.
  expect(storiesWith('out', 'click-more')).toEqual([...storiesOf(FILES.slice(0, 8), ['a']), 'f11--c', 'f11--d']);
});

test("a file's stories leave a control out once one of them has tried it in vain", () => {
  expect(triesIn(storiesOf(['f00'], NAMES))).toEqual([3, 2, 0, 0]);
});

test('so do all stories after three files, unless one asks to be explored or wants a new string', () => {
  // "Refresh" is left out. "More" says that it opens something, and the first and the third want a new string.
  expect(triesIn(storiesOf(['f11'], NAMES))).toEqual([2, 1, 1, 3]);
});

test('a story that can reach no further string tries nothing', () => {
  expect(triesIn(storiesOf(['f05'], NAMES))).toEqual([2, 0, 0, 0]);
});

test('a second run has nothing to do, and one worker takes the same frames as two', async () => {
  expect((await shoot('out')).captured).toEqual([]);
  await shoot('alone', '--workers', '1');
  expect(await differences(project.path('out'), project.path('alone'), isCapture)).toEqual([]);
});

test('when the stories that tried a control go, those that left it to them try it', async () => {
  configure({ exclude: { stories: ['f00--a'] } });
  // All move up a place, so the ninth file no longer goes by the first story, nor the eleventh by the third file.
  expect((await shoot('out')).captured).toEqual([
    ...storiesOf(['f00'], ['b', 'c', 'd']),
    ...storiesOf(['f08', 'f10'], NAMES),
  ]);
  await shoot('afresh');
  expect(await differences(project.path('out'), project.path('afresh'), isCapture)).toEqual([]);
});

test('in a small Storybook, every story tries every control', async () => {
  configure({ include: { stories: ['f00--*'] } });
  await shoot('small');
  const stories = storiesOf(['f00'], NAMES);
  expect(storiesWith('small', 'click-more', stories)).toEqual(stories);
});
