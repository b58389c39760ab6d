/** Builds `dist`. It takes a fraction of a second, so every script runs it first. Types are `tsc`'s job. */
import { chmodSync, mkdirSync, readdirSync, rmSync } from 'node:fs';
import path from 'node:path';
import { build, type BuildOptions } from 'esbuild';
import { writeIfChanged } from '../../pipeline/shared/files.ts';

const root = path.resolve(import.meta.dirname, '../..');
const dist = path.join(root, 'dist');

const forNode: BuildOptions = { platform: 'node', format: 'esm', target: 'node20', packages: 'external' };
const targets: BuildOptions[] = [
  {
    ...forNode,
    splitting: true,
    entryPoints: {
      cli: 'scripts/cli.ts',
      preset: 'pipeline/addon/preset.ts',
      vite: 'pipeline/addon/vite.ts',
      playwright: 'pipeline/capture/fixture.ts',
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
  { format: 'iife', target: 'chrome123', entryPoints: { runtime: 'decorators/runtime.ts' } },
  { format: 'iife', target: 'es2022', minify: true, entryPoints: { gallery: 'pipeline/report/gallery/page/main.ts' } },
  { minify: true, entryPoints: { gallery: 'pipeline/report/gallery/page/gallery.css' } },
];

const results = await Promise.all(
  targets.map((target) => build({ ...target, absWorkingDir: root, outdir: dist, bundle: true, write: false })),
);
const files = results.flatMap(({ outputFiles }) => outputFiles);

// Only what changed is touched, since another run may be using the folder.
mkdirSync(dist, { recursive: true });
for (const file of files) writeIfChanged(file.path, file.contents);
for (const name of readdirSync(dist).filter((file) => /\.(?:c?js|css)$/.test(file))) {
  if (!files.some((file) => path.basename(file.path) === name)) rmSync(path.join(dist, name));
}
chmodSync(path.join(dist, 'cli.js'), 0o755);
