import { once } from 'node:events';
import { readFileSync, rmSync } from 'node:fs';
import { posix } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from '@playwright/test';
import { serve } from '../../pipeline/stories/serve.ts';
import { StandIn } from '../stand-in/server.ts';
import { expectEachEntryOnItsPixels, SMALL_VIEWPORT, unrecordedProject } from '../support/catalog-table.js';
import { withDevServer } from '../support/dev-server.js';
import { expectEachLibraryTranslated, tightTable } from '../support/fit-table.js';
import { expectEachMessageOnItsPixels, LIBRARIES, libraryProject } from '../support/library-table.js';
import { paintedAreas, readFrame, sameBoxes } from '../support/output.js';
import { openPanel } from '../support/panel.js';
import { finish, Project, REPOSITORY } from '../support/project.ts';
import { FRAMEWORKS, RSBUILD } from './frameworks.js';
import { OLDER_LIBRARIES, PROJECTS } from './projects.js';
import { roundsOf } from '../support/watch.ts';

const { packageManager } = JSON.parse(readFileSync(`${REPOSITORY}/package.json`, 'utf8'));

const INSTALLERS = {
  'npm tarball': ['npm', ['install']],
  'npm git': ['npm', ['install']],
  'pnpm tarball': ['npx', ['--yes', packageManager, 'install', '--no-frozen-lockfile']],
  // pnpm 12 prepares a git dependency only where the registry serves signatures, which a mirror may not.
  'pnpm git': ['npx', ['--yes', 'pnpm@10.33.0', 'install', '--no-frozen-lockfile']],
};

let packing, tarball;
test.beforeAll(async () => {
  packing = new Project();
  tarball = packing.path('package.tgz');
  await packing.must('npx', ['--yes', packageManager, '--dir', REPOSITORY, 'pack', '--out', tarball]);
});
test.afterAll(() => packing.remove());

test('the package is well formed, and ships only what runs', async () => {
  const tool = (name) => `${REPOSITORY}/node_modules/.bin/${name}`;
  await packing.must(tool('publint'), ['run', '--strict', tarball]);
  await packing.must(tool('attw'), [tarball, '--profile', 'esm-only', '--exclude-entrypoints', 'preset', 'manager']);
  const files = (await packing.must('tar', ['-tzf', tarball])).stdout.trim().split('\n');
  expect(files.filter((file) => !file.startsWith('package/dist/')).sort()).toEqual(
    ['LICENSE', 'README.md', 'manager.js', 'package.json', 'preset.js', 'preview.js'].map((file) => `package/${file}`),
  );
  expect(files.filter((file) => /example|stand-in|tests/.test(file))).toEqual([]);
});

async function expectPanel(page, project, keys) {
  const server = await serve(project.path('sb'));
  const { root, rows, litBy } = await openPanel(page, server.url, 'main--one');
  // All keys give one text, and only rendering again could tell them apart.
  await expect
    .poll(async () => (await rows()).map((row) => row.replace(/(?<=doubt).*/, '')).sort())
    .toEqual(keys.map((key) => `${key} | Open | In doubt`));
  const places = await Promise.all((await root.getByText('Open').all()).map((text) => text.boundingBox()));
  const lit = await litBy('app:state');
  expect([lit.length, lit.some((box) => sameBoxes([box], [places[2]]))]).toEqual([places.length, true]);
  server.close();
}

for (const {
  name,
  inCi,
  hasPanel,
  install,
  dependencies,
  manifest,
  files,
  keys,
  src = 'src',
  locales = 'locales',
  other = 'Other.jsx',
} of PROJECTS) {
  test(`${name} (${install})`, async ({ page }) => {
    test.skip(!inCi && !process.env.FULL_MATRIX, 'Run "pnpm test:matrix" for all projects');
    const crowdin = await StandIn.start();
    const source = install.endsWith('git') ? `git+${pathToFileURL(REPOSITORY).href}` : `file:${tarball}`;
    const project = new Project({
      ...files,
      'identity.yml': crowdin.identity(),
      'package.json': {
        private: true,
        ...manifest,
        devDependencies: { ...dependencies, 'storybook-translation-context': source },
      },
      'pnpm-workspace.yaml':
        install === 'pnpm git' ? 'onlyBuiltDependencies: [storybook-translation-context]' : 'strictDepBuilds: false',
    }).copy('tests/support/palette.js', `${src}/palette.js`);
    // As a router would, so that only what rendered can tell the stories apart.
    const preview = Object.keys(files).find((file) => /preview\.jsx?$/.test(file));
    const screen = posix.relative(posix.dirname(preview), `${src}/${other}`);
    project.write({ [preview]: `import Other from '${screen}';\nglobalThis.routes = [Other];\n${files[preview]}` });
    await project.must(...INSTALLERS[install]);
    const run = async (...args) =>
      JSON.parse((await project.must(project.path('node_modules/.bin/story-context'), [...args, '--json'])).stdout);
    const shoot = async (...flags) => (await run('shoot', '--offline', '--viewport', 'desktop', ...flags)).captured;

    // One story needs no build of the others, and a whole build then finds it current.
    expect(await shoot('--story', 'main--one')).toEqual(['main--one']);
    const built = Object.keys(JSON.parse(project.read('translations-context/_records/stories.json')).modules);
    expect(built.filter((id) => /(?:Main|Other)\.stories/.test(id))).toEqual([expect.stringContaining('Main')]);
    expect(await shoot()).toEqual(['other--one']);
    const { messages, png } = readFrame(project.path('translations-context/main--one/desktop'));
    expect(messages.map(({ namespace, key, boxes }) => `${namespace}:${key} ${boxes.length}`)).toEqual(
      keys.map((key) => `${key} 1`),
    );
    for (const { namespace, key, boxes } of messages)
      expect(sameBoxes(boxes, await paintedAreas(png, `${namespace}:${key}`)), key).toBe(true);

    for (const file of Object.keys(files).filter((path) => path.startsWith(`${locales}/en/`)))
      crowdin.importSource(file.replace(/.*\//, '/'), project.read(file));
    expect((await run('upload', '--identity', 'identity.yml')).unmatched).toEqual([]);
    expect([...crowdin.screenshots.values()].flatMap(({ tags }) => tags)).toHaveLength(keys.length + 1);
    crowdin.close();

    project.edit(`${src}/${other}`, 'v1', 'v2').edit(`${locales}/en/app.json`, '{', '{ "unused": "New",');
    // The user's own build must come out like ours.
    const build = ['build', '--config-dir', posix.dirname(preview), '-o', 'sb', '--quiet', '--disable-telemetry'];
    await project.must(project.path('node_modules/.bin/storybook'), build);
    expect(await shoot('--storybook', 'sb')).toEqual(['other--one']);
    if (hasPanel) await expectPanel(page, project, keys);

    const flags = ['--offline', '--viewport', 'desktop', '--story', 'other--one', '--watch'];
    const watch = project.spawn(project.path('node_modules/.bin/story-context'), ['shoot', ...flags]);
    const afterRound = roundsOf(watch);
    try {
      // Its first picture is the build's.
      expect(await afterRound()).toMatch(/Captured 1 story in .*\nNo picture has changed/);
      expect(await afterRound(() => project.edit(`${src}/${other}`, 'v2', 'v3'))).toMatch(/Changed:\n.*other--one/);
    } finally {
      watch.kill('SIGINT');
      await once(watch, 'close');
    }
    project.remove();
  });
}

for (const { name, dependencies, files, without, isAlsoServed } of OLDER_LIBRARIES) {
  test(`the table of hazards: ${name}`, async () => {
    test.skip(!process.env.FULL_MATRIX, 'Run "pnpm test:matrix" for all projects');
    const devDependencies = { ...dependencies, 'storybook-translation-context': `file:${tarball}` };
    const project = libraryProject({ ...files, 'package.json': { private: true, devDependencies } });
    rmSync(project.path(`src/${without}.stories.jsx`));
    project
      .edit('src/adapters/lingui-3.js', 'lingui-3-core', '@lingui/core')
      .edit('src/adapters/lingui-3.js', 'lingui-3-react', '@lingui/react');
    await project.must('npm', ['install', '--legacy-peer-deps']);
    const libraries = LIBRARIES.filter((library) => library !== without);
    const shoot = async (out, ...flags) => {
      const { stderr } = await project.must(project.path('node_modules/.bin/story-context'), [
        'shoot',
        '--out',
        out,
        ...flags,
      ]);
      expect(stderr).not.toContain('could not hook');
      await expectEachMessageOnItsPixels(project.path(out), libraries);
    };
    await shoot('built');
    if (isAlsoServed) await withDevServer(project, (url) => shoot('served', '--storybook', url));
    project.write(tightTable());
    const fit = async (...flags) => {
      const child = project.spawn(project.path('node_modules/.bin/story-context'), ['fit', ...flags, '--json']);
      return JSON.parse((await finish(child)).stdout);
    };
    await expectEachLibraryTranslated(fit, libraries);
    project.remove();
  });
}

async function installAndShoot(project, dependencies, files) {
  const devDependencies = { ...dependencies, 'storybook-translation-context': `file:${tarball}` };
  project.write({ ...files, 'package.json': { private: true, type: 'module', devDependencies } });
  await project.must('npm', ['install', '--legacy-peer-deps']);
  const { stdout } = await project.must(project.path('node_modules/.bin/story-context'), [
    'shoot',
    '--offline',
    '--json',
  ]);
  expect(JSON.parse(stdout).failed).toEqual([]);
  return project.path('translations-context');
}

for (const { name, libraries, hazards, dependencies, files } of FRAMEWORKS)
  test(`the table of hazards: ${name}`, async () => {
    test.skip(!process.env.FULL_MATRIX, 'Run "pnpm test:matrix" for all projects');
    const project = new Project({
      'story-context.config.js': `export default ${JSON.stringify({ viewports: SMALL_VIEWPORT })};`,
    })
      .copy('tests/fixtures/libraries')
      .copy('tests/support/palette.js', 'src/palette.js');
    await expectEachEntryOnItsPixels(
      await installAndShoot(project, dependencies, files),
      libraries,
      undefined,
      hazards,
    );
    project.remove();
  });

test('the table of hazards: Rsbuild, with i18next 22, react-intl 5 and libraries that have no recorder', async () => {
  test.skip(!process.env.FULL_MATRIX, 'Run "pnpm test:matrix" for all projects');
  const [recorded, unrecorded] = [
    ['i18next', 'react-intl'],
    ['literal', 'lazy', 'polyglot'],
  ];
  const project = libraryProject();
  const other = unrecordedProject();
  for (const folder of ['locales', 'compiled', 'src']) project.copy(other.path(folder), folder);
  other.remove();
  const files = { '.storybook/main.js': RSBUILD.mainFor([...recorded, ...unrecorded]) };
  const folder = await installAndShoot(project, RSBUILD.dependencies, files);
  await expectEachMessageOnItsPixels(folder, recorded);
  await expectEachEntryOnItsPixels(folder, unrecorded);
  project.remove();
});
