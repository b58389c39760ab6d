/** A small app with a server of its own, which notes all that it is asked. It has no Storybook, and knows nothing of us. */
import { once } from 'node:events';
import { createServer } from 'node:http';
import { text as bodyOf } from 'node:stream/consumers';
import { build } from 'esbuild';
import { REPOSITORY } from './project.ts';

export const STRINGS = {
  home: 'Welcome',
  greeting: 'Hello, {{name}}',
  about: 'About us',
  ticket: 'Ticket {{id}}',
  closed: 'This one is closed',
  hash: 'Behind a hash',
  orphan: 'Only in the sitemap',
  more: 'More',
  revealed: 'Behind a menu',
  routed: 'Behind a button',
  details: 'Details',
  queried: 'Read with GraphQL',
  save: 'Save',
  signOut: 'Sign out',
  account: 'Your account',
  signIn: 'Sign in',
  served: 'Rendered by the server',
};
export const [PASSWORD, SESSION, PERSON] = ['pw-7hq2', 'session-9xk4', 'Annika Quist'];

const APP = `
  import i18next from 'i18next';
  const post = (path, body) => fetch(path, { method: 'POST', body: JSON.stringify(body) }).then((reply) => reply.json());
  const { name, other } = await post('/api/start');
  await i18next.init({ lng: 'en', resources: { en: { translation: await (await fetch('/en.json')).json() } } });
  navigator.serviceWorker.register('/worker.js');
  const { t } = i18next;
  const state = {};
  const links = (...all) => all.map((href) => \`<a href="\${href}">→</a>\`).join(' ');
  const PAGES = {
    '/': () => \`<h1>\${t('home')}</h1><p class="person">\${t('greeting', { name })}</p>
      \${links('/about', '/about/#top', '/about?utm_source=x', '/de/about', '/again', '/#/hash', '/account', '/missing', '/onward', '/away', other)}
      \${links('/logout', '/items/3/delete', '/report.csv', '/admin/users', ...Array.from({ length: 200 }, (_, id) => '/tickets/' + id))}
      <a href="/items/4" data-method="post">→</a> <a href="/items/5" download>→</a> <a href="/leave">\${t('signOut')}</a>
      <button id="more" aria-haspopup="menu">\${t('more')}</button> \${state.more ? \`<p role="menu">\${links('/revealed')}</p>\` : ''}
      <button id="details">\${t('details')}</button> \${state.details ? t('queried') : ''}
      <button id="save">\${t('save')}</button> <button id="out">\${t('signOut')}</button> <button id="route">»</button>\`,
    '/about': () => \`<h1 style="width: 90px; overflow: hidden; white-space: nowrap; font-size: 16px">\${t('about')}</h1>\`,
    '/again': () => t('about'),
    '/hash': () => t('hash'),
    '/orphan': () => t('orphan'),
    '/revealed': () => t('revealed'),
    '/routed': () => t('routed'),
    '/account': () => t('account'),
    '/login': () => \`<form method="post"><input type="password" name="password"><button>\${t('signIn')}</button></form>\`,
  };
  const ticket = (id) => \`<p>\${t('ticket', { id })}</p> \${id === '1' ? t('closed') : ''}\`;
  function render() {
    const path = location.hash.startsWith('#/') ? location.hash.slice(1) : location.pathname;
    document.querySelector('main').innerHTML = PAGES[path]?.() ?? ticket(path.split('/').at(-1));
  }
  const ACTIONS = {
    more: () => (state.more = true),
    details: async () => (state.details = await post('/graphql', { query: 'query { details }' })),
    save: () => Promise.allSettled([post('/api/save'), post('/graphql', { query: 'mutation { save }' }), fetch('/api/items/3/delete'), fetch('/api/logout')]),
    out: () => fetch('/api/bye'),
    route: () => history.pushState(null, '', '/routed'),
  };
  const wire = () => Object.entries(ACTIONS).forEach(([id, act]) => document.getElementById(id)?.addEventListener('click', async () => { await act(); show(); }));
  const show = () => { render(); wire(); };
  i18next.on('languageChanged', show);
  show();`;

async function listening(handle) {
  const server = createServer(handle);
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return { url: `http://127.0.0.1:${server.address().port}`, close: () => server.close().closeAllConnections() };
}

/** `shop.overrides` gives a status, or a path to redirect to, by path. */
export async function startShop() {
  const stdin = { contents: APP, resolveDir: REPOSITORY };
  const [script] = (await build({ stdin, bundle: true, minify: true, format: 'esm', write: false })).outputFiles;
  const shop = { requests: [], overrides: {}, session: SESSION };
  const other = await listening(
    ({ method, url }, response) => (shop.requests.push(`${method} elsewhere${url}`), response.end()),
  );

  const own = await listening(async (request, response) => {
    const { pathname: path } = new URL(request.url, other.url);
    const body = await bodyOf(request);
    shop.requests.push(`${request.method} ${path}${body.includes('mutation') ? ' mutation' : ''}`);
    const send = (type, content) => response.writeHead(200, { 'content-type': type }).end(content);
    if (request.method === 'POST' && path === '/login' && body.includes(PASSWORD))
      return response.writeHead(303, { location: '/account', 'set-cookie': `session=${shop.session}; HttpOnly` }).end();

    const isSignedIn = request.headers.cookie?.includes(shop.session);
    const usual = { '/missing': 404, '/onward': '/logout', '/away': other.url, '/account': !isSignedIn && '/login' };
    const answer = shop.overrides[path] ?? usual[path];
    if (answer) return response.writeHead(Number(answer) || 302, { location: answer }).end();
    if (path === '/app.js') return send('text/javascript', script.contents);
    if (path === '/en.json') return send('application/json', JSON.stringify(STRINGS));
    if (path === '/sitemap.xml')
      return send('text/xml', '<urlset><url><loc>https://shop.example/orphan</loc></url></urlset>');
    if (request.method === 'POST')
      return send('application/json', JSON.stringify({ name: PERSON, other: `${other.url}/page` }));
    const served = path === '/orphan' ? `<p>${STRINGS.served}</p><img src="${other.url}/pixel">` : '';
    send(
      'text/html',
      `<!doctype html><meta charset="utf-8"><main></main>${served}<script type="module" src="/app.js"></script>`,
    );
  });
  return Object.assign(shop, { url: own.url, close: () => (own.close(), other.close()) });
}
