/** Builds `dist`. It takes a fraction of a second, so every script runs it first. Types are `tsc`'s job. */
import { chmodSync, mkdirSync, readdirSync, rmSync } from 'node:fs';
import path from 'node:path';
import { build, type BuildOptions, type OutputFile } from 'esbuild';
import { writeIfChanged } from '../../pipeline/shared/files.ts';

const root = path.resolve(import.meta.dirname, '../..');
const dist = path.join(root, 'dist');

const bundle = async (options: BuildOptions): Promise<OutputFile[]> =>
  (await build({ ...options, absWorkingDir: root, outdir: dist, bundle: true, write: false })).outputFiles;

// The panel carries this script, so that a Storybook needs no further file for it.
const [inspector] = await bundle({
  format: 'iife',
  target: 'es2022',
  minify: true,
  entryPoints: ['decorators/panel/inspector.ts'],
});

const forNode: BuildOptions = { platform: 'node', format: 'esm', target: 'node20', packages: 'external' };
const targets: BuildOptions[] = [
  {
    ...forNode,
    splitting: true,
    entryPoints: {
      cli: 'scripts/cli.ts',
      preset: 'pipeline/addon/preset.ts',
      vite: 'pipeline/addon/vite.ts',
      playwright: 'pipeline/fixture.ts',
      'wrap-tries-thread': 'pipeline/stories/wrap-tries-thread.ts',
    },
  },
  {
    ...forNode,
    format: 'cjs',
    outExtension: { '.js': '.cjs' },
    entryPoints: {
      'webpack-loader': 'pipeline/addon/webpack-loader.ts',
      'webpack-counters': 'pipeline/addon/webpack-counters.ts',
    },
  },
  { format: 'esm', target: 'es2020', entryPoints: { index: 'index.ts', preview: 'decorators/preview.ts' } },
  {
    format: 'esm',
    target: 'es2022',
    define: { __INSPECTOR_SCRIPT__: JSON.stringify(inspector?.text) },
    entryPoints: { manager: 'pipeline/addon/panel/manager.tsx' },
  },
  {
    format: 'iife',
    target: 'chrome123',
    entryPoints: {
      runtime: 'decorators/runtime.ts',
      'app-runtime': 'decorators/app-runtime.ts',
      'e2e-runtime': 'decorators/e2e-runtime.ts',
    },
  },
  { format: 'iife', target: 'es2022', minify: true, entryPoints: { gallery: 'pipeline/report/gallery/page/main.ts' } },
  { minify: true, entryPoints: { gallery: 'pipeline/report/gallery/page/gallery.css' } },
];

const files = (await Promise.all(targets.map(bundle))).flat();

// Only what changed is touched, since another run may be using the folder.
mkdirSync(dist, { recursive: true });
for (const file of files) writeIfChanged(file.path, file.contents);
for (const name of readdirSync(dist).filter((file) => /\.(?:c?js|css)$/.test(file))) {
  if (!files.some((file) => path.basename(file.path) === name)) rmSync(path.join(dist, name));
}
chmodSync(path.join(dist, 'cli.js'), 0o755);
