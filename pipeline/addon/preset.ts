/** What Storybook loads in Node for the entry in `addons`. Each builder calls only its own hook. */
import type { InlineConfig } from 'vite';
import type { Configuration, RuleSetRule } from 'webpack';
import { isRecord } from '../shared/collections.ts';
import { hashOf } from '../shared/hash.ts';
import { builtFile } from '../shared/own-package.ts';
import { MARKER, OWN_BUILD_VARIABLE, OWN_SERVER_VARIABLE } from '../shared/addon-signals.ts';
import { isAppCode, ModuleNamer } from './graph.ts';
import { LIBRARY_FILE } from './instrument.ts';
import { LateAdditions } from './late-additions.ts';
import { endWithParent, viteOwnServer, webpackOwnServer } from './own-server.ts';
import { PANEL_SCRIPT } from './panel/hook.ts';
import { viteMessageKeys } from './paraglide.ts';
import { storySubset, type IsUnwanted } from './story-subset.ts';
import { viteCounters } from './vite-counters.ts';
import { viteDevServer } from './vite-dev-server.ts';
import { viteGraph } from './vite-graph.ts';
import { viteLateAdditions } from './vite-late-additions.ts';
import { viteStorySubset } from './vite-story-subset.ts';
import { translationContext } from './vite.ts';
import { webpackGraph } from './webpack-graph.ts';
import { webpackStorySubset } from './webpack-story-subset.ts';

interface Options {
  configType?: string;
  outputDir?: string;
  presets: { apply(name: string, initial?: unknown): Promise<unknown> };
}

const ownBuild = process.env[OWN_BUILD_VARIABLE];
const isOwnServer = Boolean(process.env[OWN_SERVER_VARIABLE]);
const isOwn = isOwnServer || Boolean(ownBuild);
if (isOwnServer) endWithParent();

const NO_DOCS = { docgenServer: false, componentsManifest: false };

export const previewHead = (head = ''): string => `${head}\n<meta name="${MARKER}">\n${PANEL_SCRIPT}`;

/** Reading components' props is much of a build's time, and only the docs need it. */
export const typescript = (settings: object): object => (isOwn ? { ...settings, reactDocgen: false } : settings);
export const features = (settings: object): object => (isOwn ? { ...settings, ...NO_DOCS } : settings);

/** Under Webpack, Storybook's compilers write code for development, which React's production build cannot run. */
export function core(settings: { builder?: unknown } = {}): object {
  if (isOwnServer && /builder-webpack/.test(JSON.stringify(settings.builder ?? '')))
    process.env.NODE_ENV = 'development';
  return settings;
}

/** A setting in the user's `main.ts` wins over ours, so its plugin may be there all the same. */
const readsProps = (plugin: unknown): boolean => isRecord(plugin) && /react-docgen/.test(String(plugin.name));

export async function viteFinal(config: InlineConfig, options: Options): Promise<InlineConfig> {
  const additions = new LateAdditions(new ModuleNamer());
  const plugins = [
    ...(config.plugins ?? []).filter((plugin) => !isOwn || !readsProps(plugin)),
    { ...translationContext(), apply: undefined },
    viteMessageKeys(),
    viteCounters(),
    viteLateAdditions(additions),
    viteGraph(await surroundings(options), additions),
  ];
  if (!ownBuild) return { ...config, plugins: [...plugins, viteDevServer(), isOwnServer && viteOwnServer()] };
  return {
    ...config,
    plugins: [...plugins, viteStorySubset(subsetOf(ownBuild, options))],
    build: { ...config.build, reportCompressedSize: false, sourcemap: false },
  };
}

const loaderRules = (): RuleSetRule[] => [
  { test: LIBRARY_FILE, enforce: 'pre', loader: builtFile('webpack-loader.cjs') },
  { resource: isAppCode, enforce: 'post', loader: builtFile('webpack-counters.cjs') },
];

export async function webpackFinal(config: Configuration, options: Options): Promise<Configuration> {
  const isBuild = options.configType === 'PRODUCTION';
  const graph = isBuild ? [webpackGraph(await surroundings(options))] : [];
  const subset = ownBuild ? [webpackStorySubset(subsetOf(ownBuild, options))] : [];
  return {
    ...config,
    module: { ...config.module, rules: [...(config.module?.rules ?? []), ...loaderRules()] },
    plugins: [...(config.plugins ?? []), ...graph, ...subset, isOwnServer && webpackOwnServer()],
  };
}

/** Rspack takes Webpack's loaders. It has none of the hooks that our plugins need, so its builds have no import graph. */
export function rsbuildFinal(config: { tools?: { rspack?: unknown } }): object {
  const rspack = [config.tools?.rspack ?? [], { module: { rules: loaderRules() } }].flat();
  return { ...config, tools: { ...config.tools, rspack } };
}

const subsetOf = (patterns: string, { outputDir = '' }: Options): IsUnwanted =>
  storySubset(JSON.parse(patterns) as string[], outputDir);

async function surroundings({ presets }: Options): Promise<string> {
  const [features, ...others] = await Promise.all(
    ['features', 'previewHead', 'previewBody', 'frameworkOptions'].map((name) => presets.apply(name)),
  );
  // Our build and the user's own must come out alike.
  const parts = [Object.entries({ ...(features as object), ...NO_DOCS }).sort(), ...others];
  const variables = Object.entries(process.env).filter(
    ([name]) => name.startsWith('STORYBOOK_') && !/TELEMETRY|^STORYBOOK_CLI/.test(name),
  );
  return hashOf(new ModuleNamer().withoutLocalPaths(JSON.stringify([parts, variables.sort()])));
}
