/**
 * Generates an app whose preview imports every screen through a router, as real previews do. Each screen hides a number
 * in another way, and its picture shows that number.
 */
import { Project, storybookMain } from './project.ts';
import { ONE_VIEWPORT } from './small-app.js';

/** The ways to declare a component. */
export const DECLARATIONS = [
  (name, props, result) => `export function ${name}(${props}) { return ${result}; }`,
  (name, props, result) => `export const ${name} = (${props}) => ${result};`,
  (name, props, result) => `export const ${name} = React.memo(function ${name}(${props}) { return ${result}; });`,
  (name, props, result) => `export const ${name} = React.forwardRef((${props || 'props'}, ref) => ${result});`,
];

const colored = (n) => `{ color: hsl(${n * 40} 90% 40%) }`;

/** For each screen: its file, and any others. `screen` declares the screen, and `part` another component. */
const SCREENS = {
  body: (n, screen) => ({ main: screen(`<b>${n}</b>`) }),
  child: (n, screen, part) => ({
    main: `import { Inner } from './parts.jsx';\n${screen('<Inner />')}`,
    'parts.jsx': `import React from 'react';\n${part('Inner', '', `<b>${n}</b>`)}`,
  }),
  constant: (n, screen) => ({
    main: `import { LIMIT } from './barrel.js';\n${screen('<b>{LIMIT}</b>')}`,
    'barrel.js': "export * from './limits.js';",
    'limits.js': `const BASE = ${n};\nexport const LIMIT = BASE * 2;`,
  }),
  helper: (n, screen) => ({
    main: `import * as words from './words.js';\n${screen('<b>{words.price()}</b>')}`,
    'words.js': `export function price() { return ${n}; }`,
  }),
  argument: (n, screen, part) => ({
    main: `${part('Sized', `{ size = ${n} }`, '<b>{size}</b>')}\n${screen('<Sized />')}`,
  }),
  field: (n, screen) => ({
    main: `class Counter extends React.Component { state = { n: ${n} }; render() { return <b>{this.state.n}</b>; } }\n${screen('<Counter />')}`,
  }),
  kept: (n, screen) => ({
    main: `import { total } from './cache.js';\n${screen('<b>{total()}</b>')}`,
    'cache.js': `let kept;\nconst work = () => ${n};\nexport const total = () => (kept ??= work());`,
  }),
  element: (n, screen) => ({
    main: `const Heavy = () => <b>${n}</b>;\nlet kept;\n${screen('<>{(kept ??= Heavy())}</>')}`,
  }),
  markup: (n, screen, part) => ({
    main: `import { renderToStaticMarkup } from 'react-dom/server';\n${part('Icon', '', `<b>${n}</b>`)}\nlet kept;
      const icon = () => (kept ??= renderToStaticMarkup(<Icon />));\n${screen('<i dangerouslySetInnerHTML={{ __html: icon() }} />')}`,
  }),
  styled: (n, screen) => ({
    main: `import styled from '@emotion/styled';\nconst Ink = styled.b\`&${colored(n)}\`;\n${screen('<Ink>Ink</Ink>')}`,
  }),
  lazy: (n, screen) => ({
    main: `const Late = React.lazy(() => import('./late.jsx'));\n${screen('<React.Suspense><Late /></React.Suspense>')}`,
    'late.jsx': `export default function Late() { return <b>${n}</b>; }`,
  }),
  sheet: (n, screen) => ({
    main: `const Late = React.lazy(() => import('./late.jsx'));\n${screen('<React.Suspense><Late /></React.Suspense>')}`,
    'late.jsx': `import './late.css';\nexport default () => <b className="late">Late</b>;`,
    'late.css': `.late ${colored(n)}`,
  }),
  // Catalogs that are read without `t()`.
  imported: (n, screen) => ({
    main: `import texts from './en.json';\n${screen('<b>{texts.number}</b>')}`,
    'en.json': { number: `${n}` },
  }),
  regional: (n, screen) => ({
    main: `import texts from './en-GB.json';\n${screen('<b>{texts.dialect}</b>')}`,
    'en.json': { dialect: 'None' },
    'en-GB.json': { dialect: `${n}` },
  }),
  bundle: (n, screen) => ({
    main: `import i18next from 'i18next';\n${screen("<b>{i18next.getResourceBundle('en', 'bundle').listed}</b>")}`,
    'en.json': { listed: `${n}` },
  }),
};

/** Code that runs as the preview is imported, in a screen that no story renders. */
const ON_IMPORT = {
  registered: (n) => ({ 'src/unseen/register.js': `import { plugins } from '../plugins.js';\nplugins.push(${n});` }),
  effect: (n) => ({
    'src/unseen/quiet.js': `export const quiet = 1;\n${n ? `document.body.style.letterSpacing = '${n}px';` : ''}`,
  }),
  css: (n) => ({ 'src/unseen/look.css': `p ${colored(n)}` }),
};

/** Files that no module imports. Storybook has a `services/` of its own. */
const UNIMPORTED = {
  static: (n) => ({ 'public/services/look.css': `p { text-indent: ${n * 4}px }` }),
  late: (n) => ({ 'late.txt': `${n}` }),
};
const LATE_PLUGIN = `{ name: 'late', renderChunk: (code) => code.replace('LATE_TEXT', process.getBuiltinModule('fs').readFileSync('late.txt', 'utf8')) }`;
const FOR_ALL = { ...ON_IMPORT, ...UNIMPORTED };

const screenNames = Object.keys(SCREENS);
const capitalized = (name) => name[0].toUpperCase() + name.slice(1);
const storiesOf = (name) => [`${name}--direct`, `${name}--routed`];

export const ALL_STORIES = screenNames.flatMap(storiesOf).sort();
/** Edits that affect some stories or none, and those that affect all. */
export const LOCAL_EDITS = [...screenNames, 'unseen'];
export const GLOBAL_EDITS = Object.keys(FOR_ALL);

export const affectedBy = (edits) =>
  edits.some((edit) => edit in FOR_ALL)
    ? ALL_STORIES
    : edits.flatMap((edit) => (edit in SCREENS ? storiesOf(edit) : [])).sort();

export class RoutedApp extends Project {
  #numbers = Object.fromEntries([...LOCAL_EDITS, ...GLOBAL_EDITS].map((name) => [name, 0]));
  #declarations;

  /** @param declarations Two for each screen. */
  constructor(declarations) {
    super({
      '.storybook/main.js': storybookMain(
        `staticDirs: ['../public'], viteFinal: (config) => ({ ...config, plugins: [...config.plugins, ${LATE_PLUGIN}] })`,
      ),
      '.storybook/preview-head.html': '<link rel="stylesheet" href="services/look.css">',
      '.storybook/preview.jsx': `import i18next from 'i18next';
        import app from '../locales/en/app.json';
        import bundle from '../src/bundle/en.json';
        import { Router } from '../src/Router.jsx';
        i18next.init({ lng: 'en', defaultNS: 'app', resources: { en: { app, bundle } } });
        export default { decorators: [(Story, { parameters }) => <Router path={parameters.path}><Story /></Router>] };`,
      'story-context.config.js': ONE_VIEWPORT.replace('600', '200').replace('400', '100'),
      'crowdin.yml': 'files:\n  - source: /locales/en/*.json\n  - source: /src/*/en.json\n',
      'locales/en/app.json': { title: 'Title' },
      'src/plugins.js': 'export const plugins = [];',
      'src/Router.jsx': `import { t } from 'i18next';
        import { plugins } from './plugins.js';
        ${LOCAL_EDITS.map((name) => `import { ${capitalized(name)} } from './${name}/main.jsx';`).join('\n')}
        const routes = { ${LOCAL_EDITS.map((name) => `${name}: () => <${capitalized(name)} />`)} };
        export const Router = ({ path, children }) => <p>{t('title')} {plugins} <i>LATE_TEXT</i> {path ? routes[path]() : children}</p>;`,
    });
    this.#declarations = declarations;
    this.withPackages().change([]);
  }

  /** Gives each of the named edits its next number. */
  change(edits) {
    for (const edit of edits) this.#numbers[edit]++;
    for (const name of GLOBAL_EDITS) this.write(FOR_ALL[name](this.#numbers[name]));
    for (const [index, name] of screenNames.entries()) {
      const [declare, part] = this.#declarations.slice(index * 2);
      const Name = capitalized(name);
      const { main, ...others } = SCREENS[name](this.#numbers[name], (result) => declare(Name, '', result), part);
      for (const [file, code] of Object.entries(others)) this.write({ [`src/${name}/${file}`]: code });
      this.write({
        [`src/${name}/main.jsx`]: `import React from 'react';\n${main}`,
        [`src/${name}.stories.jsx`]: `import { ${Name} } from './${name}/main.jsx';
          export default { title: '${Name}' };
          export const Direct = { render: () => <${Name} /> };
          export const Routed = { render: () => null, parameters: { path: '${name}' } };`,
      });
    }
    return this.write({
      'src/unseen/main.jsx': `import './register.js';\nimport './quiet.js';\nimport './look.css';
        export const Unseen = () => <b>${this.#numbers.unseen}</b>;`,
    });
  }
}
