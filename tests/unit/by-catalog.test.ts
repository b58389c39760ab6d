import { runInNewContext } from 'node:vm';
import { describe, expect, test } from 'vitest';
import { Adoption } from '../../decorators/catalogs/adoption.ts';
import { Entries } from '../../decorators/catalogs/entry.ts';
import type { CatalogTexts } from '../../decorators/protocol/index.ts';
import { ENTRY, MarkReader, withoutMarks } from '../../decorators/recorders/marks.ts';
import { read, translate } from '../../decorators/recorders/template-reading.ts';
import { catalogEdit } from '../../pipeline/addon/catalog-hooks.ts';
import { withMessageHooks } from '../../pipeline/addon/paraglide.ts';
import { Lookalikes } from '../../pipeline/catalogs/lookalikes.ts';

const FILES = '{n, plural, =0 {no files} one {# file} other {# files}}';

describe('reading values back', () => {
  test.each([
    ['Hello, {name}!', 'Hello, Ann Lee!', { name: 'Ann Lee' }],
    ['Hello, {{ name, uppercase }}!', 'HELLO, ANN!', { name: 'ANN' }],
    ['%{a} of %(b)s, %c% and __d__', '1 of 2, 3 and 4', { a: '1', b: '2', c: '3', d: '4' }],
    ['%s to %2$s', 'Oslo to Rome', { 1: 'Oslo', 2: 'Rome' }],
    ['<b>{who}</b> replied', 'Ann replied', { who: 'Ann' }],
    [FILES, 'no files', {}],
    [FILES, '12 files', { n: '12' }],
    ['{0} none|[1,*] {count} left', '3 left', { count: '3' }],
    ['Home | Shop', 'Home | Shop', {}],
    ['Hello, {name}!', 'Goodbye, Ann!', undefined],
    ['{first} {last}', 'Ann Lee', undefined],
    ['{n, plural, one {never closed', 'x', undefined],
  ])('%s from "%s"', (template, shown, values) => expect(read(template, shown)?.values).toEqual(values));

  test.each([
    [FILES, '3 files', '{n, plural, one {# plik} few {# pliki} other {# plików}}', '3 pliki'],
    [FILES, '5 files', '{n, plural, one {# plik} few {# pliki} other {# plików}}', '5 plików'],
    ['a file | {n} files', '2 files', 'plik | {n} pliki', '2 pliki'],
    ['{a} to {b}', 'Oslo to Rome', 'Do {b} z {a}', 'Do Rome z Oslo'],
    ['Hello, :name!', 'Hello, Ann!', 'Cześć, :name!', undefined],
  ])('%s as "%s" in Polish', (template, text, other, expected) => {
    const message = { library: '', namespace: '', key: '', template, text, values: {}, ...read(template, text) };
    expect(translate(message, other, 'pl')).toBe(expected);
  });
});

test.each([
  ['Undo (Ctrl+Z)', ['undo']],
  ['Ann has left the room', ['left']],
  ['terms', ['terms']],
  ['元に戻す', ['japanese']],
  ['Nothing can undo what the wind has done', []],
])('"%s" looks like %j', (text, keys) => {
  const texts = { undo: 'Undo', left: ':name has left the room', terms: 'Read the <a>terms</a>', japanese: '元に戻す' };
  const entries = Object.entries(texts).map(([key, own]) => ({ key, text: own }));
  const found = new Lookalikes([{ file: '', keys: 'paths', namespace: '', entries }]).of(text);
  expect([...new Set(found.map(({ entry }) => entry.key))]).toEqual(keys);
});

describe('knowing a catalog', () => {
  const APP = { verb: 'Open', state: 'Open', save: 'Save', close: 'Close', back: 'Back', hello: 'Hello, {name}!' };
  const catalogOf = (id: string, texts: object): CatalogTexts => ({
    id,
    namespace: id,
    language: 'en',
    entries: Object.entries(texts),
  });

  function setUp(...catalogs: CatalogTexts[]) {
    const entries = new Entries(catalogs);
    const nameIn = (text: string) => {
      const reader = new MarkReader([ENTRY]);
      const [number] = text.split('').flatMap((char) => reader.read(char) ?? []);
      const entry = number === undefined ? undefined : entries.marked(number).entry;
      return entry && `${entry.catalog.id}:${entry.key}`;
    };
    const { adopt, adoptFunction } = new Adoption(entries);
    return { adopt, nameIn, hooks: { __STORY_CONTEXT__: { adopt, adoptFunction } } };
  }

  test('a copy is marked wherever it stands, and nothing else is', () => {
    const { adopt, nameIn } = setUp(catalogOf('app', APP));
    const { page, german, labels } = adopt({
      page: { props: { messages: { ...APP, other: 'Open' } } },
      german: { ...APP, verb: 'Öffnen', state: 'Offen' },
      labels: { save: 'Save', close: 'Close' },
    });
    const { verb, state, other } = page.props.messages;
    expect([verb, state, other, german.save, labels.save].map(nameIn)).toEqual([
      'app:verb',
      'app:state',
      undefined,
      undefined,
      undefined,
    ]);
    expect(withoutMarks(verb)).toBe('Open');
  });

  test('of two catalogs that are much alike, the closer one names it, and of two equal ones neither', () => {
    const { adopt, nameIn } = setUp(catalogOf('a', APP), catalogOf('b', { ...APP, back: 'Return' }));
    expect([APP, { ...APP, back: 'Return' }].map((texts) => nameIn(adopt({ ...texts }).save))).toEqual([
      'a:save',
      'b:save',
    ]);
    const twins = setUp(catalogOf('a', APP), catalogOf('b', APP));
    expect(twins.adopt({ ...APP })).toEqual(APP);
  });

  test('marks keep the order of a sorted list, and stay out of what only a program reads', () => {
    const codes = { locale: 'en-GB', currency: 'EUR', dir: 'ltr', help: 'https://example.com/help', comma: ',' };
    const words = Object.fromEntries(
      Array.from({ length: 40 }, (_, index) => [`w${index}`, `Word ${(index * 7) % 40}`]),
    );
    const texts = { ...codes, ...words, or: 'or' };
    const { adopt, nameIn } = setUp(catalogOf('app', texts));
    const { or, ...marked }: Record<string, string> = adopt({ ...texts });
    expect([marked, nameIn(or ?? '')]).toMatchObject([codes, 'app:or']);
    const sorted = Object.keys(words)
      .map((key) => marked[key] ?? '')
      .sort();
    expect(sorted.map(withoutMarks)).toEqual(Object.values(words).sort());
  });

  test("a minified Paraglide message is marked only if its text is no other key's", () => {
    const { nameIn, hooks } = setUp(catalogOf('app', APP));
    const message = (text: string) => `(e={},t={})=>(t.locale??g())==="de"?"":${text}`;
    const script = `const g=()=>"en",a=${message('"Open"')},b=${message('`Hello, ${e.name}!`')},state=${message('"Open"')},c=()=>"Save";`;
    const texts = runInNewContext(
      `${withMessageHooks(script)} [a(), b({ name: 'Ann' }), state(), c()]`,
      hooks,
    ) as string[];
    expect([...texts].map(nameIn)).toEqual([undefined, 'app:hello', 'app:state', undefined]);
  });

  test('a script with no catalog is left as it is', () => {
    const script = 'const labels = { save: "Save" }; [t("verb"), t("state"), t("close"), t("back")];';
    expect(catalogEdit([catalogOf('app', APP)])(script)).toBe(script);
  });
});
