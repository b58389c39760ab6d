import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { isProse } from '../../pipeline/shared/prose.ts';
import { literal } from '../../pipeline/report/markdown.ts';
import { runJson } from '../support/output.js';
import { createSite, message } from '../support/site.js';

const stray = (text) => ({ text, box: { x: 0, y: 0, width: 9, height: 9 } });

async function siteWithCaptures() {
  const site = await createSite({
    files: {
      'crowdin.yml': 'files:\n  - source: /locales/en/*\n',
      'locales/en/app.json': {
        open: 'Open',
        file_one: '{{count}} file',
        file_other: '{{count}} files',
        terms: 'Hi {{name}}, read <a>this</a>',
        unseen: 'Unseen',
        unused: 'a | `b` @team',
      },
      'locales/en/messages.po': '#: src/Cart.tsx:4\nmsgid "Pay"\nmsgstr ""',
      'src/Files.jsx': "// Hard-coded\nexport const Files = () => <p title='Acme Inc'>Hard-coded</p>;",
      'story-context.config.js': 'export default { report: { ignoreText: [/^Acme/] } }',
    },
  });
  site.list.failures.push({ storyId: 's--broken', viewport: 'mobile', reason: 'It threw' });
  for (const story of ['s--one', 's--two']) {
    await site.capture(
      story,
      [
        message('open', 0, {
          element: { tag: 'button', kind: 'button', place: { kind: 'dialog', title: '3 files' } },
        }),
        message('file_other', 1, { text: '3 files', values: { count: '3' }, element: { tag: 'p', kind: 'status' } }),
        message('terms', 2, {
          text: 'Hi Fern, read this',
          values: { name: 'Fern' },
          element: { tag: 'p', kind: 'text', markup: { a: 'link' } },
        }),
        message('unseen', 'hidden', { status: 'doubt', doubt: 'why' }),
        message('typo', 3),
      ],
      { strayText: ['Hard-coded', 'Acme Inc', '3 Jan 2025'].map(stray) },
    );
  }
  return site;
}

describe('report', () => {
  test('counts a plural once, and groups findings', async () => {
    const { project } = await siteWithCaptures();
    const { code, coverage, findings } = await runJson(project, ['report']);
    expect([code, coverage.boxed, coverage.total]).toEqual([0, 3, 6]);
    expect(coverage.catalogs).toMatchObject([
      { neverResolved: [{ text: 'Pay', references: ['src/Cart.tsx:4'] }] },
      {
        boxed: [{ key: 'open' }, { key: 'file' }, { key: 'terms' }],
        neverVisible: [{ key: 'unseen' }],
        neverResolved: [{ key: 'unused' }],
      },
    ]);
    expect(findings.map(({ kind, subject, places }) => `${kind} ${subject} ${places.length}`)).toEqual([
      'failedStory s--broken 1',
      'missingKey app:typo 2',
      'doubt app:unseen 2',
      'hardCodedText Hard-coded 2',
    ]);
    expect(findings[3].source).toEqual({ file: 'src/Files.jsx', line: 2 });
    expect(findings[3].places[0].picture).toBe('s--one/desktop/screenshot.png');
  });

  test('fails only when asked to', async () => {
    const { project } = await siteWithCaptures();
    const codes = [];
    for (const flags of [
      ['--min-coverage', '50'],
      ['--min-coverage', '50.1'],
      ['--fail-on-findings'],
      ['--min-coverage', 'half'],
    ])
      codes.push((await project.cli(['report', ...flags])).code);
    expect(codes).toEqual([0, 1, 1, 2]);
  });

  test("Markdown shows users' text as written", async () => {
    const { project } = await siteWithCaptures();
    expect((await project.cli(['report', '--markdown'])).stdout).toContain(
      '| `app` | `unused` | `` a \\| `b` @team `` | never resolved |',
    );
    expect(literal('</details>\n<img src=x>')).toBe('`</details> <img src=x>`');
  });

  test("someone else's index.html is left alone", async () => {
    const { project } = await siteWithCaptures();
    project.write({ 'translations-context/index.html': 'mine' });
    expect([(await project.cli(['report'])).code, project.read('translations-context/index.html')]).toEqual([
      2,
      'mine',
    ]);
  });

  test('numbers, dates and codes are not prose', () => {
    expect(
      ['12:30 PM', 'Monday, March 3rd, 2025', '4.5 MB', '$12', 'INV-2041', 'a@shop.example', 'report.pdf', 'AB'].filter(
        isProse,
      ),
    ).toEqual([]);
    expect(['OK', 'May', 'Step 2', 'and/or', 'Löschen', '保存'].filter((text) => !isProse(text))).toEqual([]);
  });
});

describe('describe', () => {
  const line = (key, text, ai = '', file = '/main/app.json') =>
    `{"id": 9007199254740993, "key": ${JSON.stringify(key)}, "text": ${JSON.stringify(text)}, "file": "${file}", "ai_context": ${JSON.stringify(ai)}, "context": "\\u00e9"}`;
  const fileOf = (lines) => `\uFEFF${lines.join('\r\n')}\r\n\r\n`;

  test('fills ai_context and changes no other byte', async () => {
    const { project } = await siteWithCaptures();
    const rest = [line('unused', 'x'), line('unseen', 'Unseen'), line('open', 'Open', '', '/main/other.json')];
    const plural = 'one: {{count}} file | other: {{count}} files';
    const terms = 'Hi {{name}}, read <a>this</a>';
    project.write({
      'c.jsonl': fileOf([line('open', 'Open', 'Mine'), line('file', plural), line('terms', terms), ...rest]),
    });
    const described = [
      line('file', plural, 'Status message. Here {{count}} is the number that is counted, for example 3 in "3 files".'),
      line('terms', terms, 'Text. Here {{name}} is for example "Fern". The text in <a> is a link.'),
    ];

    expect(await runJson(project, ['describe', 'c.jsonl'])).toMatchObject({ code: 0, filled: 2, kept: 1, unseen: 3 });
    expect(project.read('c.jsonl')).toBe(fileOf([line('open', 'Open', 'Mine'), ...described, ...rest]));
    await project.cli(['describe', 'c.jsonl', '--overwrite']);
    expect(project.read('c.jsonl')).toBe(
      fileOf([line('open', 'Open', 'Label of a button in the "… files" dialog.'), ...described, ...rest]),
    );
  });

  test.each(['{"key": ', '[1]'])('names the bad line %s and leaves the file', async (bad) => {
    const { project } = await siteWithCaptures();
    const before = Buffer.from(fileOf([line('open', 'Open'), bad]));
    project.write({ 'c.jsonl': before });
    expect(await project.cli(['describe', 'c.jsonl'])).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('c.jsonl:2'),
    });
    expect(readFileSync(project.path('c.jsonl'))).toEqual(before);
  });
});

test('it names the files whose strings no story resolves, the fullest first', async () => {
  const { project, capture } = await createSite({
    files: {
      'crowdin.yml': 'files:\n  - source: /locales/en/*\n',
      'locales/en/app.json': {
        seen: 'Seen',
        name: 'Name',
        "It's here": "It's here",
        cart: { pay: 'Pay', item_one: 'An item', item_other: 'Items' },
        status: { open: 'Open' },
        dead: 'Dead',
      },
      'src/Cart.tsx':
        "const { t } = useTranslation('app', { keyPrefix: 'cart' }); t('pay'); t('item', { count }); t('seen');",
      'src/Form.vue': `<input :title="$t('app:name')">`,
      'src/Status.js': "t(`status.${status}`); t('It\\'s here'); t('pay'); t('cart.item'); sortBy('name');",
      'src/Status.test.js': "t('dead')",
    },
  });
  await capture('s--one', [message('seen')]);
  const { coverage } = await runJson(project, ['report']);
  expect(Object.fromEntries(coverage.catalogs[0].neverResolved.map(({ key, usedIn }) => [key, usedIn.join()]))).toEqual(
    {
      name: 'src/Form.vue',
      "It's here": 'src/Status.js',
      'cart.pay': 'src/Cart.tsx',
      'cart.item': 'src/Cart.tsx,src/Status.js',
      'status.open': 'src/Status.js',
      dead: '',
    },
  );
  expect((await project.cli(['report'])).stdout).toContain(
    '  src/Status.js: 3 strings\n  src/Cart.tsx: 2 strings\n  src/Form.vue: 1 string\nNo source file mentions 1 string.',
  );
});
