/** Small projects that between them cover the versions, builders and frameworks that we support. */

const paint = "import { paint } from './palette.js';";
const react = (version) => ({ react: version, 'react-dom': version });
const main = (framework, more = '', addons = '') =>
  `export default { stories: ['../src/*.stories.*'], addons: [${addons}'storybook-translation-context'], framework: '${framework}', ${more} };`;
const storiesOf = (name, extension = 'jsx') =>
  `import ${name} from './${name}.${extension}';\nexport default { title: '${name}', component: ${name} };\nexport const One = {};`;

const I18NEXT_CATALOG = { verb: 'Open', state: 'Open', other: 'Other' };
const i18nextSetup = (locales = '../locales') => `
  import i18next from 'i18next';
  import { initReactI18next } from 'react-i18next';
  import app from '${locales}/en/app.json';
  i18next.use(initReactI18next).init({ lng: 'en', defaultNS: 'app', resources: { en: { app } } });`;
const linguiSetup = (locales = '../locales', props = '') => `
  import React from 'react';
  import { i18n } from '@lingui/core';
  import { I18nProvider } from '@lingui/react';
  import messages from '${locales}/en/messages.json';
  i18n.loadAndActivate({ locale: 'en', messages });
  const decorators = [(Story) => <I18nProvider i18n={i18n} ${props}><Story /></I18nProvider>];`;

const catalogs = (folder = 'locales') => ({
  'crowdin.yml': `files:\n  - source: /${folder}/en/*.json\n`,
  [`${folder}/en/app.json`]: I18NEXT_CATALOG,
  [`${folder}/en/messages.json`]: { 'hook.open': 'Open', 'trans.open': 'Open' },
  'lingui.config.js': `export default { locales: ['en'], sourceLocale: 'en', format: 'minimal', catalogs: [{ path: '${folder}/{locale}/messages' }] };`,
});

/** Four keys of two libraries give one text, which also stands as plain data. */
const reactSources = (src = 'src', Box = 'p', Line = 'span', head = '') => ({
  [`${src}/Main.jsx`]: `import React from 'react'; import { useTranslation } from 'react-i18next'; import { Trans, useLingui } from '@lingui/react'; ${paint} ${head}
    const Is = ({ k, children }) => <${Box} style={{ margin: 9, alignSelf: 'flex-start' }}><${Line} style={{ backgroundColor: paint(k).background }}>{children}</${Line}></${Box}>;
    export default function Main() {
      const { t } = useTranslation();
      const { _ } = useLingui();
      return <><Is k="app:verb">{t('verb')}</Is><Is k="data">Open</Is><Is k="app:state">{t('state')}</Is>
        <Is k="messages:hook.open">{_('hook.open')}</Is><Is k="messages:trans.open"><Trans id="trans.open" /></Is></>;
    }`,
  [`${src}/Other.jsx`]: `import React from 'react'; import { useTranslation } from 'react-i18next';\nexport default function Other() { return <p>{useTranslation().t('other')} v1</p>; }`,
  [`${src}/Main.stories.jsx`]: storiesOf('Main'),
  [`${src}/Other.stories.jsx`]: storiesOf('Other'),
});

const BOTH = ['app:state', 'app:verb', 'messages:hook.open', 'messages:trans.open'];
const lingui = (version) => ({ '@lingui/core': version, '@lingui/react': version });

export const PROJECTS = [
  {
    name: 'Storybook 11, Vite, definePreview, i18next 27, Lingui 6',
    inCi: true,
    hasPanel: true,
    install: 'pnpm tarball',
    keys: BOTH,
    dependencies: {
      storybook: '11.0.5',
      '@storybook/react-vite': '11.0.5',
      vite: '8.4.4',
      i18next: '27.2.15',
      'react-i18next': '18.0.3',
      ...lingui('6.13.0'),
      ...react('19.3.1'),
    },
    files: {
      ...catalogs(),
      ...reactSources(),
      ...Object.fromEntries(
        ['Main', 'Other'].map((name) => [
          `src/${name}.stories.jsx`,
          `import preview from '../.storybook/preview.jsx';\nimport ${name} from './${name}.jsx';\nconst meta = preview.meta({ title: '${name}', component: ${name} });\nexport const One = meta.story({});`,
        ]),
      ),
      '.storybook/main.js': main('@storybook/react-vite'),
      '.storybook/preview.jsx': `import { definePreview } from '@storybook/react-vite';
        import translationContext from 'storybook-translation-context';
        ${i18nextSetup()} ${linguiSetup()}
        export default definePreview({ addons: [translationContext()], decorators });`,
    },
  },
  {
    name: 'Storybook 8.6, Webpack 5, i18next 23, Lingui 4, in a monorepo',
    inCi: true,
    hasPanel: true,
    install: 'npm tarball',
    keys: BOTH,
    src: 'packages/ui/src',
    locales: 'packages/strings',
    dependencies: {
      storybook: '8.6.14',
      '@storybook/react-webpack5': '8.6.14',
      '@storybook/addon-webpack5-compiler-swc': '3.0.0',
      webpack: '5.101.2',
      typescript: '5.8.3',
      i18next: '23.16.8',
      'react-i18next': '14.1.3',
      ...lingui('4.14.1'),
      ...react('18.3.1'),
    },
    manifest: { workspaces: ['packages/*'] },
    files: {
      ...catalogs('packages/strings'),
      ...reactSources('packages/ui/src'),
      ...Object.fromEntries(
        ['ui', 'strings', 'workshop'].map((name) => [
          `packages/${name}/package.json`,
          { name: `@acme/${name}`, version: '1.0.0' },
        ]),
      ),
      'story-context.config.js': "export default { configDir: 'packages/workshop/config' };",
      'packages/workshop/config/main.js': main(
        '@storybook/react-webpack5',
        '',
        "'@storybook/addon-webpack5-compiler-swc', ",
      ).replace('../src', '../../ui/src'),
      'packages/workshop/config/preview.jsx': `${i18nextSetup('@acme/strings')} ${linguiSetup('@acme/strings')}\nexport default { decorators };`,
    },
  },
  {
    name: 'Storybook 9, Next.js, i18next 24, Lingui 5',
    install: 'pnpm git',
    keys: BOTH,
    dependencies: {
      storybook: '9.1.10',
      '@storybook/nextjs': '9.1.10',
      next: '15.5.9',
      webpack: '5.101.2',
      typescript: '5.8.3',
      i18next: '24.2.3',
      'react-i18next': '15.4.1',
      ...lingui('5.5.1'),
      ...react('19.1.1'),
    },
    files: {
      ...catalogs(),
      ...reactSources(),
      '.storybook/main.js': main('@storybook/nextjs'),
      '.storybook/preview.jsx': `${i18nextSetup()} ${linguiSetup()}\nexport default { decorators };`,
    },
  },
  {
    name: 'Storybook 10, Vue 3, i18next 25, no Lingui',
    install: 'npm git',
    keys: ['app:state', 'app:verb'],
    other: 'Other.vue',
    dependencies: {
      storybook: '10.3.5',
      '@storybook/vue3-vite': '10.3.5',
      vite: '7.1.12',
      '@vitejs/plugin-vue': '6.0.1',
      vue: '3.5.22',
      i18next: '25.6.0',
      'i18next-vue': '5.3.0',
    },
    files: {
      'crowdin.yml': 'files:\n  - source: /locales/en/*.json\n',
      'locales/en/app.json': I18NEXT_CATALOG,
      'vite.config.js': "import vue from '@vitejs/plugin-vue';\nexport default { plugins: [vue()] };",
      '.storybook/main.js': main('@storybook/vue3-vite'),
      '.storybook/preview.js': `import { setup } from '@storybook/vue3-vite'; import i18next from 'i18next'; import I18NextVue from 'i18next-vue';
        import app from '../locales/en/app.json';
        i18next.init({ lng: 'en', defaultNS: 'app', resources: { en: { app } } });
        setup((vue) => void vue.use(I18NextVue, { i18next }));`,
      'src/Main.vue': `<script setup>${paint}</script>
        <template><p>Open</p><p v-for="key in ['verb', 'state']" :key="key"><span :style="paint('app:' + key)">{{ $t(key) }}</span></p></template>`,
      'src/Other.vue': "<template><p>{{ $t('other') }} v1</p></template>",
      'src/Main.stories.js': storiesOf('Main', 'vue'),
      'src/Other.stories.js': storiesOf('Other', 'vue'),
    },
  },
  {
    name: 'Storybook 10, react-native-web, storybook-react-i18next, i18next 26, Lingui 5',
    install: 'npm tarball',
    keys: BOTH,
    dependencies: {
      storybook: '10.3.5',
      '@storybook/react-native-web-vite': '10.3.5',
      vite: '7.1.12',
      'react-native': '0.81.5',
      'react-native-web': '0.21.2',
      'storybook-react-i18next': '10.1.2',
      i18next: '26.0.8',
      'react-i18next': '17.0.4',
      ...lingui('5.5.1'),
      ...react('19.1.1'),
    },
    files: {
      ...catalogs(),
      ...reactSources('src', 'View', 'Text', "import { Text, View } from 'react-native';"),
      '.storybook/main.js': main('@storybook/react-native-web-vite', '', "'storybook-react-i18next', "),
      '.storybook/preview.jsx': `import { Text, View } from 'react-native';
        ${i18nextSetup()} ${linguiSetup('../locales', 'defaultComponent={({ children }) => <Text>{children}</Text>}')}
        export default { decorators: [...decorators, (Story) => <View><Story /></View>], parameters: { i18n: i18next }, initialGlobals: { locale: 'en', locales: { en: 'English' } } };`,
    },
  },
];

const withVite = { storybook: '10.3.5', '@storybook/react-vite': '10.3.5', vite: '7.1.12' };
const olderLibraries = (reactIntl, useIntl, vueI18n, linguiVersion, builder = withVite) => ({
  name: `react-intl ${reactIntl}, use-intl ${useIntl}, vue-i18n ${vueI18n}, Lingui ${linguiVersion}`,
  without: linguiVersion.startsWith('3') ? 'lingui' : 'lingui-3',
  isAlsoServed: builder === withVite,
  dependencies: {
    ...builder,
    ...react(reactIntl.startsWith('6') ? '18.3.1' : '19.1.1'),
    ...lingui(linguiVersion),
    typescript: '5.8.3',
    i18next: '25.6.0',
    'react-i18next': '15.4.1',
    'react-intl': reactIntl,
    'use-intl': useIntl,
    'vue-i18n': vueI18n,
    vue: '3.5.22',
  },
});

/** The hazards of tests/fixtures/libraries, with the versions before those that this repository installs. */
export const OLDER_LIBRARIES = [
  {
    ...olderLibraries('6.0.8', '3.0.1', '9.2.2', '3.17.2', {
      storybook: '8.6.14',
      '@storybook/react-webpack5': '8.6.14',
      '@storybook/addon-webpack5-compiler-swc': '3.0.0',
      webpack: '5.101.2',
    }),
    files: {
      '.storybook/main.js': main('@storybook/react-webpack5', '', "'@storybook/addon-webpack5-compiler-swc', "),
    },
  },
  olderLibraries('7.1.14', '3.26.5', '9.14.5', '3.17.2'),
  olderLibraries('8.2.0', '4.0.3', '10.0.8', '4.0.0'),
];
