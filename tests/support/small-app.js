import { Project, storybookMain } from './project.ts';

export const CATALOG = 'locales/en/app.json';
export const ONE_VIEWPORT = 'export default { viewports: { desktop: { viewport: { width: 600, height: 400 } } } };';

export const storyFile = (title, head, body) =>
  `import { t } from 'i18next';\n${head}\nexport default { title: '${title}' };\nexport const One = { render: () => <p>${body}</p> };`;

/** A small app with one story for each way in which a story can depend on a file. */
export function smallApp() {
  const parts = Array.from({ length: 50 }, (_, index) => `Part${index}`);
  return new Project({
    '.gitignore': 'node_modules\ntranslations-context\nstorybook-static\npackages/*/dist\n',
    '.storybook/main.js': storybookMain("staticDirs: ['../public']"),
    '.storybook/preview-head.html': '<style>body { margin: 1px }</style>',
    '.storybook/preview.js': `import i18next from 'i18next';
      import en from '../locales/en/app.json';
      import de from '../locales/de/app.json';
      import fr from '../locales/fr/app.json';
      i18next.init({ lng: 'en', fallbackLng: 'en', defaultNS: 'app', resources: { en: { app: en }, de: { app: de }, fr: { app: fr } } });
      export default { parameters: { layout: 'padded' } };`,
    'story-context.config.js': ONE_VIEWPORT,
    'crowdin.yml': 'files:\n  - source: /locales/en/*.json\n',
    [CATALOG]: { badge: 'Badge', shared: 'Shared', unused: 'Unused', file_other: 'Files' },
    'locales/de/app.json': { badge: 'Marke' },
    'locales/fr/app.json': { shared: 'Partagé' },
    'public/logo.svg': '<svg xmlns="http://www.w3.org/2000/svg" width="10" height="10"/>',
    'README.md': 'Hello',
    'src/Badge.test.js': '// A test',
    'src/Badge.jsx': `import { t } from 'i18next';\nexport const Badge = () => <b>{t('badge')} v1</b>;`,
    'src/badge.stories.jsx': storyFile('Badge', "import { Badge } from './Badge.jsx';", '<Badge />'),
    'src/card.stories.jsx': storyFile('Card', "import { Badge } from './Badge.jsx';", "<Badge /> {t('shared')}"),
    ...Object.fromEntries(
      parts.map((name) => [`src/ui/${name}.jsx`, `export const ${name} = () => <i>${name} v1</i>;`]),
    ),
    'src/ui/index.js': parts
      .map((name, index) => `export ${index % 2 ? '*' : `{ ${name} }`} from './${name}.jsx';`)
      .join('\n'),
    'src/star.stories.jsx': storyFile('Star', "import { Part7 } from './ui/index.js';", "<Part7 /> {t('shared')}"),
    'src/named.stories.jsx': storyFile(
      'Named',
      "import { Part8 } from './ui/index.js';",
      "<Part8 /> {t('file', { count: 1 })}",
    ),
    'src/_colors.scss': '$ink: #111;',
    'src/base.css': '.sass { padding: 1px; background: url(./dot.svg) }',
    'src/dot.svg': '<svg xmlns="http://www.w3.org/2000/svg" width="3" height="3"><rect width="1" height="1"/></svg>',
    'src/look.scss': "@use 'colors';\n.sass { color: colors.$ink }",
    'src/look.css': "@import './base.css';",
    'src/styled.stories.jsx': storyFile(
      'Styled',
      "import './look.scss';\nimport './look.css';",
      `<span className="sass">{t('later')}</span>`,
    ),
    'packages/kit/package.json': { name: 'kit', type: 'module' },
    'packages/kit/src.js': 'v1',
    'packages/kit/dist/index.js': "export const label = 'kit v1';",
    'src/node_modules/dep/package.json': { name: 'dep', version: '1.0.0', type: 'module', main: 'index.js' },
    'src/node_modules/dep/index.js': "export const version = 'dep v1';",
    'src/packages.stories.jsx': storyFile(
      'Packages',
      "import { label } from '../packages/kit/dist/index.js';\nimport { version } from 'dep';",
      "{label} {version} {t('shared', { lng: 'fr' })}",
    ),
    'src/silent.stories.jsx': storyFile('Silent', '', 'No message <img src="logo.svg" />'),
  }).withPackages();
}

export const ids = (...titles) => titles.map((title) => `${title}--one`).sort();
export const ALL = ids('badge', 'card', 'star', 'named', 'styled', 'packages', 'silent');
