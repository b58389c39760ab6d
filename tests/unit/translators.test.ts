// What reaches a translator: the export, the tags without a position, and the findings on hard-coded text.
import { readFileSync, rmSync, statSync } from 'node:fs';
import sharp from 'sharp';
import { describe, expect, test } from 'vitest';
import { filesIn, runJson } from '../support/output.js';
import { createSite, message } from '../support/site.js';

const CROWDIN = { 'crowdin.yml': 'files:\n  - source: /locales/en/*\n' };
const siteWith = (catalog, files = {}, more = {}) =>
  createSite({ files: { ...CROWDIN, 'locales/en/app.json': catalog, ...files }, ...more });
const asLabel = { status: 'attribute', attribute: 'aria-label', legible: false };

describe('export', () => {
  const CATALOG = {
    Open: 'Café "Zürich",\nsoon',
    open: '=HYPERLINK("x")',
    '../up': '@all',
    file_one: '{{count}} file',
    file_other: '{{count}} files',
    unused: '-',
  };
  async function exported() {
    const site = await siteWith(CATALOG);
    await site.capture('s--label', [message('Open', 0, asLabel)], { shade: 10 });
    await site.capture(
      's--words',
      [
        message('Open', 2, { element: { tag: 'a', kind: 'link' } }),
        message('open', 3),
        message('../up', 4),
        message('file_other', 5, { values: { count: '2' } }),
      ],
      { shade: 0 },
    );
    const run = () => runJson(site.project, ['export', 'out']);
    return { ...site, run, first: await run(), rows: () => JSON.parse(site.project.read('out/strings.json')) };
  }

  test('gives each string the picture with its words, and draws its box', async () => {
    const { project, first, rows } = await exported();
    expect(first).toMatchObject({ code: 0, strings: 6, withPicture: 5 });
    const picture = expect.stringMatching(/^pictures\/[a-z\d-]+\.png$/);
    expect(rows()).toEqual(
      Object.entries(CATALOG).map(([key, text]) => ({
        namespace: 'app',
        key,
        text,
        description: key === 'Open' ? 'Text of a link.' : '',
        picture: key === 'unused' ? null : picture,
      })),
    );
    expect(new Set(rows().map((row) => row.picture)).size).toBe(5);

    const pixels = await sharp(project.path('out', rows()[0].picture)).raw().toBuffer();
    const at = (x, y) => [...pixels.subarray(3 * (400 * y + x)).subarray(0, 3)];
    // The box is at 10,50 and 101 by 15. The next row's has no line.
    expect([at(60, 46), at(60, 57), at(60, 89), at(300, 150)]).toEqual([[229, 0, 76], ...Array(3).fill([0, 0, 0])]);
  });

  test('Excel reads its accents, and takes no cell for a formula', async () => {
    const { project } = await exported();
    const csv = project.read('out/strings.csv');
    expect(csv.startsWith('\uFEFF"namespace","key","text","description","picture"\r\n')).toBe(true);
    for (const cell of ['"Café ""Zürich"",\nsoon"', `"'=HYPERLINK(""x"")"`, `"'@all"`, `"'-"`])
      expect(csv).toContain(cell);
  });

  test('a second one changes only what changed', async () => {
    const { project, capture, run, rows } = await exported();
    const times = () =>
      [...filesIn(project.path('out')).keys()].map((file) => statSync(project.path('out', file)).mtimeMs);
    project.write({ 'out/pictures/mine.png': 'mine' });
    const before = times();
    expect(await run()).toMatchObject({ written: [], removed: [] });
    expect(times()).toEqual(before);

    const [kept, moved, gone] = rows().map(({ picture }) => picture);
    const plural = message('file_other', 5, { values: { count: '2' } });
    await capture('s--words', [
      message('Open', 2, { element: { tag: 'a', kind: 'link' } }),
      message('open', 6),
      plural,
    ]);
    expect(await run()).toMatchObject({ written: [moved, 'strings.json', 'strings.csv'], removed: [gone] });
    expect([project.read('out/pictures/mine.png'), rows()[0].picture]).toEqual(['mine', kept]);
  });

  test("it overwrites neither a person's edit nor someone else's file", async () => {
    const { project, capture, run } = await exported();
    const edited = `${project.read('out/strings.csv')}my translation`;
    project.write({ 'out/strings.csv': edited, 'locales/de/strings.json': { mine: 'Meins' } });
    await capture('s--new', [message('unused')]);
    expect(await run()).toMatchObject({ code: 2, error: { message: expect.stringContaining('strings.csv') } });
    expect(project.read('out/strings.csv')).toBe(edited);
    expect((await runJson(project, ['export', 'locales/de'])).code).toBe(2);
    expect([...filesIn(project.path('locales/de')).keys()]).toEqual(['strings.json']);
    expect((await runJson(project, ['export', 'crowdin.yml'])).error.message).toBe('crowdin.yml is a file.');

    rmSync(project.path('out/strings.csv'));
    rmSync(project.path('out/.story-context-export.json'));
    rmSync(project.path('out/strings.json'));
    const picture = [...filesIn(project.path('out'))][0];
    expect((await run()).code).toBe(0);
    expect(readFileSync(project.path('out', picture[0]))).toEqual(picture[1]);
  });
});

test('coverage counts apart what can be read, and what shows only in another language', async () => {
  const { project, capture } = await siteWith({ a: 'A', b: 'B', c: 'C', d: 'D' });
  const covered = { status: 'attribute', attribute: 'placeholder', legible: false };
  await capture('s--one', [message('a'), message('b', 1, asLabel), message('c', 2, covered)]);
  await capture('s--dutch', [message('d', 0, { language: 'nl' })]);
  const { coverage, findings, stderr } = await runJson(project, ['report']);
  expect(coverage).toMatchObject({ boxed: 3, percent: 75, readable: 1, readablePercent: 25 });
  expect(coverage.catalogs[0].boxed.map(({ onlyAttribute }) => onlyAttribute)).toEqual([undefined, true, true]);
  expect(coverage.catalogs[0].neverVisible).toEqual([{ key: 'd', text: 'D', onlyInOtherLanguage: true }]);
  expect(findings).toMatchObject([{ kind: 'otherLanguage', subject: 's--dutch' }]);
  expect(stderr).toContain("The words of 1 can be read in it (25%), and 2 are only an element's attribute.");
});

describe('tags', () => {
  const nameOf = (story) => `auto__${story}__desktop__app.png`;

  test.each([undefined, 1])(
    'a story in another language serves only strings with no other picture (limit %s)',
    async (limit) => {
      const { capture, upload, tags } = await createSite({ settings: { maxScreenshotsPerString: limit } });
      await capture(
        'a--dutch',
        ['a', 'b', 'c'].map((key, row) => message(key, row, { language: 'nl' })),
      );
      await capture('b--english', [message('a'), message('c', 'hidden')]);
      await upload();
      expect([tags(nameOf('a--dutch')), tags(nameOf('b--english'))]).toEqual([['b@30', 'c@50'], ['a@10']]);
    },
  );

  test('one without a position goes on a picture of its component, unless they are turned off', async () => {
    const site = await createSite();
    // The page renders the dialog closed, and a tour shows it among other things.
    await site.capture('a--page', [message('a'), message('b', 'hidden'), message('c', 'hidden')]);
    await site.capture('b--tour', [message('a'), message('b', 1), message('c', 'hidden')]);
    await site.capture('c--dialog', [message('b'), message('c', 'hidden')]);
    await site.upload();
    const all = () => ['a--page', 'b--tour', 'c--dialog'].map((story) => site.tags(nameOf(story)));
    expect(all()).toEqual([['a@10'], ['a@10', 'b@30'], ['b@10', 'c']]);
    site.settings.tagsWithoutPosition = false;
    await site.upload();
    expect(all()).toEqual([['a@10'], ['a@10', 'b@30'], ['b@10']]);
  });

  test('keys that are made at run time can be ignored', async () => {
    const { project, capture, upload } = await siteWith(
      { a: 'A' },
      { 'story-context.config.js': 'export default { ignoreKeys: [/^_r_\\w+_$/] };' },
    );
    await capture(
      's--one',
      ['a', '_r_1_', 'typo'].map((key, row) => message(key, row)),
    );
    expect((await upload()).unmatched.map(({ key }) => key)).toEqual(['typo']);
    expect((await runJson(project, ['report'])).findings.map(({ subject }) => subject)).toEqual(['app:typo']);
  });
});

test("where Lingui's ids are the msgids, the report and the export name those", async () => {
  const { project, capture } = await createSite({
    files: {
      ...CROWDIN,
      'locales/en/messages.po': 'msgid "cart.pay"\nmsgstr "Pay"\n\nmsgid "cart.empty"\nmsgstr "Empty"',
    },
    imports: {},
  });
  await capture('s--one', [message('messages:cart.pay', 0, { library: 'lingui' })]);
  expect((await runJson(project, ['report'])).coverage.catalogs).toMatchObject([
    { boxed: [{ key: 'cart.pay' }], neverResolved: [{ key: 'cart.empty' }] },
  ]);
  await runJson(project, ['export', 'out']);
  expect(JSON.parse(project.read('out/strings.json')).map(({ key }) => key)).toEqual(['cart.pay', 'cart.empty']);
});

test("hard-coded text is reported where the app's own code holds it", async () => {
  const files = {
    'src/Cart.tsx': `import { TABS } from './tabs';
      export const Cart = ({ n, name, order }) => (
        <form aria-label="Basket">
          <h1>
            Don't forget
            the milk
          </h1>
          <input placeholder="Search" /> <b>Fish &amp; chips</b> {n} left in stock
          {\`Step \${n} of \${TABS.length}\`} {'Hello ' + name} {n > 0 ? 'Paid' : "Unpaid"}
          {order.status === 'Shipped' && t('Delivered')} {/* Coming soon */} {sort('default')}
        </form>
      );`,
    'src/tabs.ts': "export const TABS = ['Overview', 'Past orders'];",
    'src/Card.vue': '<template>\n<p>Ordered by {{ name }} today</p>\n</template>',
    'src/Cart.stories.tsx': `import { Cart } from './Cart';\nimport { orders } from './sampleOrders';
      export const One = { render: () => <p>A story's own words</p>, play: ({ canvas }) => canvas.getByText('Paid') };`,
    'src/sampleOrders.ts': "import { base } from './base';\nexport const orders = [{ ...base, label: 'Rye bread' }];",
    'src/base.ts': "export const base = { note: 'Leave at the door' };",
    'src/mocks/handlers.ts': "export const user = { title: 'Head baker' };",
    'node_modules/kit/index.js': "export const label = 'Rows per page';",
  };
  const planted = {
    "Don't forget the milk": 'src/Cart.tsx:5',
    Search: 'src/Cart.tsx:8',
    'Fish & chips': 'src/Cart.tsx:8',
    'left in stock': 'src/Cart.tsx:8',
    'Step 2 of 3': 'src/Cart.tsx:9',
    'Hello Fern': 'src/Cart.tsx:9',
    Paid: 'src/Cart.tsx:9',
    Unpaid: 'src/Cart.tsx:9',
    Overview: 'src/tabs.ts:1',
    'Past orders': 'src/tabs.ts:1',
    'Ordered by Fern today': 'src/Card.vue:2',
  };
  const others = [
    'Shipped',
    'Delivered',
    'Coming soon',
    'default',
    "A story's own words",
    'Rye bread',
    'Leave at the door',
    'Head baker',
    'Rows per page',
  ];
  const { project, capture } = await siteWith({ a: 'A' }, files);
  const strayText = [...Object.keys(planted), ...others].map((text) => ({
    text,
    box: { x: 0, y: 0, width: 9, height: 9 },
  }));
  await capture('s--one', [message('a')], { strayText });
  const { findings } = await runJson(project, ['report']);
  expect(Object.fromEntries(findings.map(({ subject, detail }) => [subject, detail]))).toEqual(planted);
});
