/** The hazards of fixtures/libraries, for libraries that are known only by their catalogs. */
import { COMMON, expectEachMessageOnItsPixels, ICU, storyId } from './library-table.js';
import { Project, storybookMain } from './project.ts';

/** Nothing tells of a message that is not in the page. */
const TABLE = { ...COMMON, OnlyPlainData: 'verb' };
delete TABLE.Missing;
export const HAZARDS = Object.keys(TABLE);

export const UNRECORDED = ['literal', 'lazy', 'fetched', 'functions', 'polyglot', 'i18n-js'];

/** @param placeholder How the library spells the value `$1`. */
export const textsWith = (placeholder, files, changes) => ({
  ...Object.fromEntries(Object.entries(ICU).map(([key, text]) => [key, text.replace(/\{(\w+)\}/, placeholder)])),
  files,
  ...changes,
});

const flat = (prefix, texts) =>
  Object.fromEntries(Object.entries(texts).map(([key, text]) => [`${prefix}.${key}`, text]));

export function unrecordedCatalogs(changes) {
  const own = textsWith(':$1', ':count file | :count files', changes);
  const icu = textsWith('{$1}', ICU.files, changes);
  const functions = Object.entries(icu).map(([key, text]) =>
    key === 'files'
      ? "files: (d) => d.count + (d.count === 1 ? ' file' : ' files')"
      : `${key}: (d) => \`${text.replace(/\{/, '${d.')}\``,
  );
  const plural = { one: '%{count} file', other: '%{count} files' };
  return {
    'locales/en/literal.ts': `export default ${JSON.stringify(flat('literal', own))};`,
    'locales/en/lazy.json': own,
    'public/en/fetched.json': flat('fetched', own),
    'locales/en/functions.json': { functions: icu },
    'compiled/functions.js': `export default { functions: { ${functions.join()} } };`,
    'locales/en/polyglot.json': {
      polyglot: textsWith('%{$1}', '%{smart_count} file |||| %{smart_count} files', changes),
    },
    'locales/en/i18n-js.json': { en: { 'i18n-js': textsWith('%{$1}', plural, changes) } },
  };
}

const storyFile = (library) => `
  import { hazards } from './hazards.js';
  import { h } from './adapters/react.js';
  import { load } from './adapters/unrecorded.js';
  export default { title: '${library}', loaders: [() => load('${library}')] };
  const storyOf = ({ draw, play }) => ({ render: (_, { loaded }) => h('div', null, draw({ h, ...loaded })), play });
  ${[...HAZARDS, 'Missing'].map((name) => `export const ${name} = storyOf(hazards.${name});`).join('\n')}`;

const MAIN = `
  import { hazards } from './hazards.js';
  import { h } from './adapters/strings.js';
  import { load } from './adapters/unrecorded.js';
  const [, library, hazard] = location.hash.split('/');
  if (library) load(library).then((ways) => {
    document.body.append(...hazards[hazard].draw({ h, ...ways }));
    hazards[hazard].play?.({ canvasElement: document.body });
  });`;

export const SMALL_VIEWPORT = { desktop: { viewport: { width: 300, height: 300 } } };

/** It is both a Storybook and an app. */
export const unrecordedProject = () =>
  new Project({
    '.storybook/main.js': storybookMain(),
    'story-context.config.js': `export default ${JSON.stringify({ viewports: SMALL_VIEWPORT })};`,
    'crowdin.yml': 'files:\n  - source: /locales/en/*\n  - source: /public/en/*\npreserve_hierarchy: true\n',
    'index.html': '<!doctype html><body style="margin: 16px"><script type="module" src="/src/main.js"></script>',
    'src/main.js': MAIN,
    ...unrecordedCatalogs(),
    ...Object.fromEntries(UNRECORDED.map((library) => [`src/${library}.stories.jsx`, storyFile(library)])),
  })
    .copy('tests/fixtures/libraries')
    .copy('tests/support/palette.js', 'src/palette.js')
    .withPackages();

export const expectEachEntryOnItsPixels = (folder, libraries, idOf = storyId, hazards = HAZARDS) =>
  expectEachMessageOnItsPixels(folder, libraries, idOf, () =>
    Object.fromEntries(hazards.map((hazard) => [hazard, TABLE[hazard]])),
  );
