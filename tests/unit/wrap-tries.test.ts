import { runInNewContext } from 'node:vm';
import { expect, onTestFinished, test } from 'vitest';
import { serve } from '../../pipeline/stories/serve.ts';
import { wrapTries } from '../../pipeline/stories/wrap-tries.ts';
import { Project } from '../support/project.ts';

const wrapped = (statement) => `{(()=>{${statement}})()}`;

test.each([
  ['let a;', 'try{a=b.c}catch{a=1}', 'a'],
  ['let a=1\n', 'try { null.x } catch ({ name }) { a = name } finally { a += `${{ b: 1 }.b}` }', '\n;[a]'],
  ['let a=/[{]try{/.source;if(!a)', 'try{}catch{}', 'else a+=1;a'],
])('a try at the top level gets a function, and does what it did: %s%s%s', (before, statement, after) => {
  const script = before + statement + after;
  expect(wrapTries(script)).toBe(before + wrapped(statement) + after);
  expect(runInNewContext(wrapTries(script))).toEqual(runInNewContext(script));
});

test('one try may follow another, or end the script', () => {
  expect(wrapTries('try{a}catch{}try{b}finally{}')).toBe(wrapped('try{a}catch{}') + wrapped('try{b}finally{}'));
});

test.each([
  'try{var a=1}catch{}',
  'try{await a}catch{}',
  'out:try{break out}catch{}',
  'function f(){try{a}catch{}}',
  'Promise.try(a);a.try\n{}',
  '"try{a}catch{}";`try{a}catch{}`//try{a}catch{}',
  'try{a}catch{}(',
  'try{a}catch{}"',
])('%s stays as it is', (script) => expect(wrapTries(script)).toBe(script));

test('only a large script that each page loads is served edited, and none with a checksum', async () => {
  const large = `try{a}catch{}/*${' '.repeat(1_000_000)}*/`;
  const scripts = { entry: large, small: 'try{a}catch{}', checked: large, lazy: large };
  const project = new Project({
    'iframe.html': `<script type="module" crossorigin src="./assets/entry.js"></script>
      <link rel="modulepreload" href="./assets/small.js">
      <script type="module" src="./assets/checked.js" integrity="sha384-x"></script>`,
    ...Object.fromEntries(Object.entries(scripts).map(([name, script]) => [`assets/${name}.js`, script])),
  });
  const { url, close } = await serve(project.root, { tuned: true });
  onTestFinished(() => (close(), project.remove()));

  const edited = [];
  for (const [name, script] of Object.entries(scripts))
    if ((await (await fetch(`${url}assets/${name}.js`)).text()) !== script) edited.push(name);
  expect(edited).toEqual(['entry']);
});
