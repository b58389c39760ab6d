import { expect, test } from 'vitest';
import { Address, isLocal } from '../../pipeline/app/addresses.ts';
import { Frontier } from '../../pipeline/app/frontier.ts';
import { isQuery } from '../../pipeline/capture/page/paused.ts';
import { Naming } from '../../pipeline/crowdin/screenshots/names.ts';

const ORIGIN = 'http://localhost:3000';
const at = (path) => new Address(new URL(path, ORIGIN));

test.each([
  ...[
    '/logout',
    '/auth/sign-out',
    '/user/signOut',
    '/Account/LogOff',
    '/wp-login.php?action=logout',
    '/?logout=1',
    '/#/logout',
  ],
  ...[
    '/items/3/delete',
    '/deleteUser?id=3',
    '/delete.php?id=3',
    '/cart/remove/7',
    '/unsubscribe',
    '/files/7/download',
    '/a.PDF',
  ],
])('%s is not opened', (path) => expect(at(path).isUnsafe).toBe(true));

test.each([
  '/blog-outline',
  '/catalog/offers',
  '/list/remove-duplicates',
  '/deleted-items',
  '/downloads',
  '/login',
  '/search?q=delete',
])('%s is opened', (path) => expect(at(path).isUnsafe).toBe(false));

test('addresses of one page have one label, which holds no secret', () => {
  const labels = ['/a?x=1&y=2', '/a/?y=2&x=1#top', '/a/index.html?x=1&y=2&utm_source=z&access_token=abc'].map(
    (path) => at(path).label,
  );
  expect(new Set(labels)).toEqual(new Set([`${ORIGIN}/a?x=1&y=2`]));
  expect(at('/app/#!/inbox?token=abc&tab=open').label).toBe(`${ORIGIN}/app/#!/inbox?tab=open`);
  expect(at('/100%/caf%C3%A9+bar').segments).toEqual(['100%', 'café+bar']);
});

test('only this machine is local', () => {
  const hosts = [
    'localhost',
    'app.localhost',
    '127.0.0.2',
    '[::1]',
    'localhost.example.com',
    '127.0.0.1.example.com',
    '192.168.1.2',
  ];
  expect(hosts.filter(isLocal)).toEqual(hosts.slice(0, 4));
});

test('a GraphQL query is a read, and nothing else is', () => {
  const sent = (body) => isQuery({ method: 'POST', url: '', postData: JSON.stringify(body) });
  const reads = [
    { query: '{ a }' },
    { query: '# Note\nquery A { a }' },
    [{ query: 'fragment F on T { a } query { ...F }' }],
  ];
  const writes = [
    { query: 'mutation { a }' },
    { query: 'query A { a } mutation B { b }' },
    [{ query: '{ a }' }, {}],
    { query: 'DROP TABLE a' },
    [],
    null,
  ];
  expect([reads.map(sent), writes.map(sent)]).toEqual([reads.map(() => true), writes.map(() => false)]);
});

test("a page's further frame has a name of ours", () => {
  const naming = new Naming('auto__', undefined);
  const name = naming.nameOf({ storyId: 'page.index', viewport: 'desktop' }, 'click-more', 'app');
  expect([naming.parse(name), naming.parse('auto__web__page.index__desktop.png')]).toEqual([
    { story: 'page.index', viewport: 'desktop' },
    undefined,
  ]);
});

/** @param delayOf How many ticks a page takes. Results are counted in order all the same. */
async function crawl(linksOf, addsString, { delayOf = () => 0, maxPages = 1000 } = {}) {
  const frontier = new Frontier({ origins: [ORIGIN], exclude: [], maxPages, sourceLocale: 'en' });
  frontier.add([`${ORIGIN}/`], 'start');
  const [counted, ids] = [[], []];
  for await (const turn of frontier.turns((place) => counted[place])) {
    const { path } = turn.page.address;
    ids.push(`${turn.page.id} ${turn.horizon}`);
    const visit = new Promise((done) => setTimeout(done, delayOf(turn.place)));
    counted.push(
      Promise.all([visit, counted.at(-1)]).then(() => {
        frontier.noteGain(turn, addsString(path));
        frontier.add(
          linksOf(path).map((link) => ORIGIN + link),
          'link',
          turn.place,
        );
      }),
    );
  }
  return { ids, leftOut: frontier.leftOut };
}

const times = (length, pathOf) => Array.from({ length }, (_, index) => pathOf(index));
const word = (index) =>
  [...index.toString(26)].map((digit) => String.fromCharCode(97 + parseInt(digit, 26))).join('') + 'ish';
const SITE = [
  ...times(300, (id) => `/tickets/${id}`),
  ...times(300, (index) => `/users/${word(index)}/posts`),
  ...times(30, (index) => `/tools/${word(index)}`),
];
const linksOf = (path) => (path === '/' ? SITE : addsString(path) ? [`${path}/help`, '/'] : []);
const addsString = (path) => /^\/tools\/\w+$/.test(path);

test('few of many like pages are visited, all that add strings are, and timing changes nothing', async () => {
  const { ids, leftOut } = await crawl(linksOf, addsString);
  const visited = (pattern) => ids.filter((id) => pattern.test(id)).length;
  expect([/^page.tickets.id/, /^page.users/, /^page.tools.\w+ /].map(visited)).toEqual([3, 11, 30]);
  expect(leftOut.alike + ids.length).toBe(1 + SITE.length + 30);
  expect((await crawl(linksOf, addsString, { delayOf: (place) => (place * 7) % 5 })).ids).toEqual(ids);
});

test('the budget ends a site that has no end', async () => {
  const { ids, leftOut } = await crawl(
    (path) => [`${path.replace(/\/$/, '')}/next`],
    () => true,
    { maxPages: 20 },
  );
  expect([ids.length, leftOut.overBudget]).toEqual([20, 1]);
});
