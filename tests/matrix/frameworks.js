/** Storybooks of other frameworks and builders, each with the table of hazards in the libraries that are usual there. */
import { HAZARDS, textsWith } from '../support/catalog-table.js';
import { ICU } from '../support/library-table.js';

const main = (framework, more = '') =>
  `export default { stories: ['../src/*.stories.*'], addons: ['storybook-translation-context'], framework: '${framework}', ${more} };`;

/** @param storyOf Code that defines `storyOf(hazard)`. */
const storyFile = (library, storyOf) => `
  import { hazards } from './hazards.js';
  import { h, waysOf } from './adapters/strings.js';
  ${storyOf}
  export default { title: '${library}' };
  ${HAZARDS.map((name) => `export const ${name} = storyOf(hazards.${name});`).join('\n')}`;

/** Where a framework has templates, this hazard is written in one. `$verb` stands for a message, and `#verb` for its paint. */
const EQUAL_TEXTS = '<p><span #verb>$verb</span></p><p>Open</p><p><span #state>$state</span></p>';
const template = (message, paint) => EQUAL_TEXTS.replace(/\$(\w+)/g, message).replace(/#(\w+)/g, paint);

const PLURAL_BY_KEY = { one: '{{count}} file', other: '{{count}} files' };
const withPluralKey = (t) =>
  `(key, values) => ${t}(key === 'files' ? 'files.' + (values.count === 1 ? 'one' : 'other') : key, values)`;

const angularStories = (library, { imports, provider, service, pipe, pipeName, t }) =>
  storyFile(
    library,
    `import { Component, ElementRef, inject, Injectable, Input } from '@angular/core';
    import { HttpClient, provideHttpClient } from '@angular/common/http';
    import { applicationConfig } from '@storybook/angular';
    import { paint } from './palette.js';
    ${imports}
    @Component({ selector: 'app-hazard', template: '' })
    class Hazard {
      @Input() name;
      element = inject(ElementRef).nativeElement;
      service = inject(${service});
      ngOnInit() {
        const t = ${t};
        this.service.${library === 'transloco' ? "load('en')" : "use('en')"}.subscribe(() =>
          this.element.replaceChildren(...hazards[this.name].draw({ h, ...waysOf(${withPluralKey('t')}) })));
      }
    }
    @Component({ selector: 'app-equal', imports: [${pipe}], template: \`${template(`{{ '${library}.$1' | ${pipeName} }}`, `[style]="paint('$1')"`)}\` })
    class Equal { paint = paint; }
    const decorators = [applicationConfig({ providers: [provideHttpClient(), ${provider}] })];
    const storyOf = (hazard) => ({
      decorators,
      render: () => ({
        moduleMetadata: { imports: [Hazard, Equal] },
        template: hazard === hazards.EqualTexts ? '<app-equal />' : \`<app-hazard name="\${Object.keys(hazards).find((name) => hazards[name] === hazard)}" />\`,
      }),
      play: hazard.play && (async (context) => (await context.canvas.findByText('…'), hazard.play(context))),
    });`,
  );

const angular = (version, names) => Object.fromEntries(names.map((name) => [`@angular/${name}`, version]));
const angularTarget = (builder) => ({
  builder: `@storybook/angular:${builder}`,
  options: { configDir: '.storybook', tsConfig: 'tsconfig.json', compodoc: false },
});

const paraglidePlural = [
  {
    declarations: ['input count', 'local countPlural = count: plural'],
    selectors: ['countPlural'],
    match: { 'countPlural=one': '{count} file', 'countPlural=other': '{count} files' },
  },
];

export const FRAMEWORKS = [
  {
    name: 'Angular, by its own builder, with ngx-translate and Transloco',
    libraries: ['ngx-translate', 'transloco'],
    dependencies: {
      storybook: '11.0.5',
      '@storybook/angular': '11.0.5',
      ...angular('21.2.0', [
        'animations',
        'cli',
        'common',
        'compiler',
        'compiler-cli',
        'core',
        'platform-browser',
        'platform-browser-dynamic',
      ]),
      '@angular-devkit/architect': '0.2102.0',
      '@angular-devkit/build-angular': '21.2.0',
      '@angular-devkit/core': '21.2.0',
      '@jsverse/transloco': '8.4.0',
      '@ngx-translate/core': '17.0.0',
      '@ngx-translate/http-loader': '17.0.0',
      rxjs: '7.8.2',
      tslib: '2.8.1',
      typescript: '5.9.3',
      'zone.js': '0.15.1',
    },
    files: {
      '.storybook/main.js': main('@storybook/angular', "staticDirs: ['../public']"),
      'angular.json': {
        version: 1,
        projects: {
          shop: {
            projectType: 'library',
            root: '',
            architect: {
              'build-storybook': angularTarget('build-storybook'),
              storybook: angularTarget('start-storybook'),
            },
          },
        },
      },
      'tsconfig.json': {
        compilerOptions: {
          target: 'ES2022',
          module: 'ES2022',
          moduleResolution: 'bundler',
          experimentalDecorators: true,
          skipLibCheck: true,
        },
        include: ['src/*.ts'],
      },
      ...Object.fromEntries(
        ['ngx-translate', 'transloco'].map((library) => [
          `public/i18n/en/${library}.json`,
          { [library]: textsWith('{{$1}}', PLURAL_BY_KEY) },
        ]),
      ),
      'src/ngx-translate.stories.ts': `// @ts-nocheck\n${angularStories('ngx-translate', {
        imports: `import { provideTranslateService, TranslatePipe, TranslateService } from '@ngx-translate/core';
          import { provideTranslateHttpLoader } from '@ngx-translate/http-loader';`,
        provider: `provideTranslateService({ lang: 'en', loader: provideTranslateHttpLoader({ prefix: 'i18n/', suffix: '/ngx-translate.json' }) })`,
        service: 'TranslateService',
        pipe: 'TranslatePipe',
        pipeName: 'translate',
        t: "(key, values) => this.service.instant('ngx-translate.' + key, values)",
      })}`,
      'src/transloco.stories.ts': `// @ts-nocheck\n${angularStories('transloco', {
        imports: `import { provideTransloco, TranslocoPipe, TranslocoService } from '@jsverse/transloco';
          @Injectable() class Loader { http = inject(HttpClient); getTranslation(lang) { return this.http.get('i18n/' + lang + '/transloco.json'); } }`,
        provider: "provideTransloco({ config: { availableLangs: ['en'], defaultLang: 'en' }, loader: Loader })",
        service: 'TranslocoService',
        pipe: 'TranslocoPipe',
        pipeName: 'transloco',
        t: "(key, values) => this.service.translate('transloco.' + key, values)",
      })}`,
    },
  },
  {
    name: 'Svelte, with svelte-i18n and Paraglide',
    libraries: ['svelte-i18n', 'paraglide'],
    dependencies: {
      storybook: '11.1.2',
      '@storybook/svelte-vite': '11.1.2',
      '@sveltejs/vite-plugin-svelte': '7.4.0',
      '@inlang/paraglide-js': '3.2.2',
      '@inlang/plugin-message-format': '4.4.5',
      svelte: '5.64.0',
      'svelte-i18n': '4.0.1',
      typescript: '5.9.3',
      vite: '8.4.4',
    },
    files: {
      '.storybook/main.js': main('@storybook/svelte-vite'),
      'vite.config.js': `import { paraglideVitePlugin } from '@inlang/paraglide-js';
        import { svelte } from '@sveltejs/vite-plugin-svelte';
        export default { plugins: [svelte(), paraglideVitePlugin({ project: './project.inlang', outdir: './src/paraglide' })] };`,
      'project.inlang/settings.json': {
        baseLocale: 'en',
        locales: ['en', 'de'],
        modules: ['./node_modules/@inlang/plugin-message-format/dist/index.js'],
        'plugin.inlang.messageFormat': { pathPattern: './messages/{locale}.json' },
      },
      'messages/en.json': textsWith('{$1}', paraglidePlural),
      'messages/de.json': { verb: 'Öffnen' },
      'locales/en/svelte-i18n.json': { 'svelte-i18n': ICU },
      'src/Hazard.svelte':
        '<script>let { draw } = $props();</script><div {@attach (element) => element.replaceChildren(...draw())}></div>',
      'src/Stores.svelte': `<script>import { _ } from 'svelte-i18n'; import { paint } from './palette.js';</script>
        ${template("{$$_('svelte-i18n.$1')}", "style:background={paint('$1').background}")}`,
      'src/Compiled.svelte': `<script>import { m } from './paraglide/messages.js'; import { paint } from './palette.js';</script>
        ${template('{m.$1()}', "style:background={paint('$1').background}")}`,
      ...Object.fromEntries(
        [
          [
            'svelte-i18n',
            'Stores',
            `import { get } from 'svelte/store';
            import { _, init, register } from 'svelte-i18n';
            register('en', () => import('../locales/en/svelte-i18n.json'));
            await init({ fallbackLocale: 'en', initialLocale: 'en' });
            const t = (key, values) => get(_)('svelte-i18n.' + key, { values });`,
          ],
          [
            'paraglide',
            'Compiled',
            `import { m } from './paraglide/messages.js';
            const used = { ${Object.keys(ICU).map((key) => `_${key}: (values) => m.${key}(values)`)} };
            const t = (key, values) => used['_' + key](values);`,
          ],
        ].map(([library, own, setUp]) => [
          `src/${library}.stories.js`,
          storyFile(
            library,
            `import Hazard from './Hazard.svelte';
            import Own from './${own}.svelte';
            ${setUp}
            const ways = waysOf(t);
            const storyOf = ({ draw, play }) => ({
              play,
              render: () => (draw === hazards.EqualTexts.draw ? { Component: Own } : { Component: Hazard, props: { draw: () => draw({ h, ...ways }) } }),
            });`,
          ),
        ]),
      ),
    },
  },
  {
    name: 'web components, with i18next 22 in a shadow root',
    libraries: ['i18next'],
    hazards: HAZARDS.filter((hazard) => hazard !== 'OnlyPlainData'),
    dependencies: {
      storybook: '11.1.2',
      '@storybook/web-components-vite': '11.1.2',
      i18next: '22.5.1',
      lit: '3.3.3',
      typescript: '5.9.3',
      vite: '8.4.4',
    },
    files: {
      '.storybook/main.js': main('@storybook/web-components-vite'),
      'locales/en/app.json': { ...textsWith('{{$1}}'), files_one: '{{count}} file', files_other: '{{count}} files' },
      'src/i18next.stories.js': storyFile(
        'i18next',
        `import i18next from 'i18next';
        import { html, LitElement } from 'lit';
        import app from '../locales/en/app.json';
        i18next.init({ lng: 'en', interpolation: { escapeValue: false }, defaultNS: 'app', resources: { en: { app } } });
        const ways = waysOf((key, values) => i18next.t(key, values));
        customElements.define('x-hazard', class extends LitElement { render() { return this.draw({ h, ...ways }); } });
        const storyOf = ({ draw, play }) => ({
          render: () => html\`<x-hazard .draw=\${draw}></x-hazard>\`,
          play: play && (({ canvasElement }) => play({ canvasElement: canvasElement.querySelector('x-hazard').shadowRoot })),
        });`,
      ),
    },
  },
];

/** With Rsbuild, and the libraries that have recorders. */
export const RSBUILD = {
  dependencies: {
    storybook: '10.6.7',
    'storybook-react-rsbuild': '3.6.4',
    '@rsbuild/core': '2.3.10',
    '@rsbuild/plugin-react': '2.1.1',
    i18next: '22.5.1',
    'react-i18next': '12.3.1',
    'react-intl': '5.25.1',
    'i18n-js': '4.5.4',
    'node-polyglot': '2.6.0',
    react: '18.3.1',
    'react-dom': '18.3.1',
    typescript: '5.9.3',
  },
  mainFor: (libraries) => main('storybook-react-rsbuild').replace('*.stories', `@(${libraries.join('|')}).stories`),
};
