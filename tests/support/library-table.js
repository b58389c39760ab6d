/** A project that runs the hazards of fixtures/libraries against every library, each with a catalog of another shape. */
import { expect } from '@playwright/test';
import { IntlMessageFormat } from 'intl-messageformat';
import { holds, paintedAreas, readFrame, sameBoxes } from './output.js';
import { Project, storybookMain } from './project.ts';

/** The painted messages of each hazard, by the end of their keys. `!` is hidden, `@` an attribute, `>` inside the other. */
export const COMMON = {
  EqualTexts: 'state, verb',
  AfterPlay: 'state, verb',
  OnlyPlainData: '!save, verb',
  Plurals: 'files, files',
  Values: 'hello',
  MessageAsValue: 'hello, >state',
  Tags: 'settings, terms',
  Elements: 'assigned, replied',
  Attributes: 'state@aria-label, verb@placeholder',
  Missing: 'nowhere',
  OutsideAnyRender: 'kept',
};
const OWN = {
  i18next: {},
  lingui: {},
  'lingui-3': {},
  'react-intl': { DefaultMessage: 'save', DefaultTags: 'settings' },
  precompiled: {},
  'use-intl': { Markup: 'settings', Raw: '0, 1' },
  'vue-i18n': {
    Global: 'verb',
    Directive: 'verb',
    Linked: 'linked, >save',
    LinkedInComponent: 'linked, >save',
    List: '0, 1',
    Local: 'verb, state',
  },
};
export const LIBRARIES = Object.keys(OWN);

export const ICU = {
  verb: 'Open',
  state: 'Open',
  save: 'Save',
  kept: 'Kept',
  hello: 'Hello, {name}!',
  files: '{count, plural, one {# file} other {# files}}',
  terms: 'Read the <link>terms</link> first',
  settings: 'Go to <link>settings</link>',
  replied: '{who} replied',
  assigned: 'Assigned to {who}',
};
const STEPS = ['First', 'Second'];

const mapped = (messages, prefix, valueOf = (text) => text) =>
  Object.fromEntries(Object.entries(messages).map(([key, text]) => [`${prefix}.${key}`, valueOf(text)]));
const po = (messages) =>
  Object.entries(messages)
    .map(([id, text]) => `msgid "${id}"\nmsgstr "${text}"\n`)
    .join('\n');
/** As `lingui compile` leaves the messages that have values. */
const LINGUI_TOKENS = {
  hello: ['Hello, ', ['name'], '!'],
  files: [['count', 'plural', { one: ['#', ' file'], other: ['#', ' files'] }]],
  replied: [['who'], ' replied'],
  assigned: ['Assigned to ', ['who']],
};

/** The catalogs of all libraries, with `changes` to the texts that have no values. */
export function catalogs(changes = {}) {
  const icu = { ...ICU, ...changes };
  const i18next = { ...icu, files: undefined };
  const compiled = (prefix) => JSON.stringify(mapped({ ...icu, ...LINGUI_TOKENS }, prefix));
  const vue = {
    ...icu,
    files: '{count} file | {count} files',
    terms: 'Read the {link} first',
    settings: 'Go to {link}',
    linked: "Press @.lower:{'vue-i18n.save'} now",
    steps: STEPS,
  };
  return {
    'locales/en/app.json': {
      i18next: {
        ...JSON.parse(JSON.stringify(i18next).replaceAll('link>', 'a>').replaceAll('{who}', '<who/>')),
        hello: 'Hello, {{name}}!',
        files_one: '{{count}} file',
        files_other: '{{count}} files',
      },
    },
    'po/en/lingui.po': po(mapped(icu, 'lingui')),
    'po/en/lingui.mjs': `export const messages=JSON.parse(${JSON.stringify(compiled('lingui'))});`,
    'po/en/lingui-3.po': po(mapped(icu, 'lingui-3')),
    'po/en/lingui-3.mjs': `/*eslint-disable*/export const messages=${compiled('lingui-3')};`,
    'locales/en/flat.json': mapped(icu, 'react-intl'),
    'locales/en/records.json': mapped(icu, 'precompiled', (text) => ({ defaultMessage: text, description: 'Note' })),
    'compiled/records.json': mapped(icu, 'precompiled', (text) => new IntlMessageFormat(text, 'en').getAst()),
    'locales/en/use-intl.json': { ...icu, steps: STEPS },
    'locales/en/index.ts': "import words from './words.ts';\nexport default { 'vue-i18n': words };",
    'locales/en/words.ts': `const words = ${JSON.stringify(vue)} as const;\nexport default words;`,
  };
}

const storyFile = (library) =>
  [
    `import * as adapter from './adapters/${library}.js';\nimport { hazards } from './hazards.js';`,
    `export default { title: '${library}' };`,
    ...Object.keys(COMMON).map((name) => `export const ${name} = adapter.storyOf(hazards.${name});`),
    ...Object.keys(OWN[library]).map((name) => `export const ${name} = adapter.storyOf(adapter.own.${name});`),
  ].join('\n');

export const libraryProject = (files = {}) =>
  new Project({
    '.storybook/main.js': storybookMain(),
    'story-context.config.js': 'export default { viewports: { desktop: { viewport: { width: 300, height: 300 } } } };',
    'crowdin.yml': 'files:\n  - source: /locales/en/*\n  - source: /po/en/*.po\npreserve_hierarchy: true\n',
    ...catalogs(),
    ...Object.fromEntries(LIBRARIES.map((library) => [`src/${library}.stories.jsx`, storyFile(library)])),
    ...files,
  })
    .copy('tests/fixtures/libraries')
    .copy('tests/support/palette.js', 'src/palette.js');

export const hazardsOf = (library) => Object.keys(tableOfRecorder(library));

export const storyId = (library, hazard) => `${library}--${hazard.replace(/\B[A-Z]/g, '-$&').toLowerCase()}`;

const nameOf = ({ key }) => key.replace(/(?:_|\.|\.0\.match.*=)(?:one|other)$/, '').replace(/.*\./, '');
const labelOf = (message) =>
  (({ hidden: '!', doubt: '?' })[message.status] ?? '') +
  [nameOf(message), message.attribute].filter(Boolean).join('@');

const tableOfRecorder = (library) => ({ ...COMMON, ...OWN[library] });

export async function expectEachMessageOnItsPixels(
  folder,
  libraries = LIBRARIES,
  idOf = storyId,
  tableOf = tableOfRecorder,
) {
  for (const library of libraries)
    for (const [hazard, list] of Object.entries(tableOf(library))) {
      const story = idOf(library, hazard);
      const { messages: all, png } = readFrame(`${folder}/${story}/desktop`);
      // A page also lists what its modules have resolved for other hazards.
      const messages = all.filter(
        (message) => idOf === storyId || nameOf(message) !== 'kept' || message.boxes.length > 0,
      );
      expect.soft(messages.map(labelOf).sort(), story).toEqual(list.replace('>', '').split(', ').sort());

      const [outer, inner] = list.split(', >');
      const boxesOf = (name) => messages.filter((one) => nameOf(one) === name).flatMap(({ boxes }) => boxes);
      for (const name of messages.map(nameOf).filter((one) => one !== inner)) {
        const [boxes, areas] = [boxesOf(name), await paintedAreas(png, name)];
        expect.soft(sameBoxes(boxes, areas), `${story} ${name} ${JSON.stringify({ boxes, areas })}`).toBe(true);
      }
      if (!inner) continue;
      const [[around], [within, ...more]] = [boxesOf(outer), boxesOf(inner)];
      expect.soft([holds(around, within), within.width < around.width / 2, more], story).toEqual([true, true, []]);
    }
}
