import { availableParallelism } from 'node:os';
import type { BrowserContextOptions } from 'playwright-core';
import * as z from 'zod';
import { isRecord } from '../shared/collections.ts';
import { DEFAULT_OUT } from './default-out.ts';
import type { AppSettings, Config } from './types.ts';

export const DEFAULT_VIEWPORTS = {
  desktop: { viewport: { width: 1280, height: 800 } },
  mobile: { viewport: { width: 375, height: 667 } },
};

const DEFAULT_SETTLE_TIMEOUT = 5000;

const text = z.string().min(1);
const positive = z.int().positive();
const patterns = z.array(z.union([z.string(), z.instanceof(RegExp)])).default([]);
const filter = z.strictObject({ stories: z.array(text).optional(), tags: z.array(text).optional() });

function isTimeZone(timeZone: string): boolean {
  try {
    return Boolean(new Intl.DateTimeFormat('en', { timeZone }));
  } catch {
    return false;
  }
}

const size = z.object({ width: positive, height: positive });
const viewport = z
  .custom<BrowserContextOptions>()
  .refine(
    (options) => z.object({ viewport: size }).safeParse(options).success,
    'expected Playwright context options, such as { viewport: { width: 375, height: 667 } }',
  );
const viewports = z
  .record(z.string(), viewport)
  .refine((all) => Object.keys(all).length > 0, 'expected at least one viewport')
  .refine(
    (all) => Object.keys(all).every((name) => name !== '' && !/--|-$/.test(name)),
    'a name cannot be empty, hold "--" or end in "-", which stand before the name of a frame',
  )
  .refine(
    (all) => new Set(Object.keys(all).map((name) => name.toLowerCase())).size === Object.keys(all).length,
    'names must differ in more than case, as they become folders',
  );

const address = z.url({ protocol: /^https?$/, error: "expected an address such as 'http://localhost:3000'" });
const app = z.strictObject({
  url: z
    .union([address.transform((one) => [one]), z.array(address)], {
      error: "expected an address such as 'http://localhost:3000', or a list of them",
    })
    .default([]),
  routes: z.array(text).default([]),
  exclude: z.array(text).default([]),
  maxPages: positive.default(1000),
  maxActions: positive.default(300),
  hosts: z.array(text).default([]),
  mask: z.array(text).default([]),
  storageState: z
    .union([text, z.custom<Exclude<AppSettings['storageState'], string | undefined>>(isRecord)])
    .optional(),
  setup: z.custom<AppSettings['setup']>((value) => typeof value === 'function', 'expected a function').optional(),
  webServer: z
    .strictObject({
      command: text,
      url: address.optional(),
      cwd: text.optional(),
      env: z.record(z.string(), z.string()).optional(),
      timeout: positive.default(60_000),
      reuseExistingServer: z.boolean().default(false),
    })
    .optional(),
});

const fields = z.strictObject({
  app: app.prefault({}),
  configDir: text.default('.storybook'),
  out: text.default(DEFAULT_OUT),
  viewports: viewports.default(DEFAULT_VIEWPORTS),
  include: filter.optional(),
  exclude: filter.optional(),
  globals: z.record(z.string(), z.unknown()).default({}),
  sourceLocale: text.optional(),
  catalogs: z.array(z.strictObject({ file: text, namespace: text, root: text.optional() })).default([]),
  ignoreKeys: patterns,
  linguiConfig: text.optional(),
  crop: z
    .union([z.enum(['content', 'viewport', 'fullPage']), z.strictObject({ selector: text })], {
      error: "expected 'content', 'viewport', 'fullPage' or { selector }",
    })
    .default('content'),
  margin: z.int().nonnegative().default(24),
  explore: z.boolean().default(false),
  maxActions: positive.default(20),
  clock: z
    .union([z.literal(false), z.iso.datetime({ offset: true }), z.iso.date()], {
      error: "expected false or a date such as '2025-01-15T10:30:00Z'",
    })
    .default('2025-01-15T10:30:00Z'),
  timeZone: text.refine(isTimeZone, "expected a time zone such as 'Europe/Amsterdam'").default('UTC'),
  seed: z.union([z.literal(false), z.int32()], { error: 'expected false or a whole number' }).default(1),
  timeout: positive.default(30_000),
  settleTimeout: positive.default(DEFAULT_SETTLE_TIMEOUT),
  localhostMocks: z.boolean().default(true),
  maxPageHeight: positive.default(20_000),
  maxFailures: z.int().nonnegative().default(0),
  defaultBranch: text.optional(),
  workers: positive.default(Math.min(availableParallelism(), 8)),
  browser: z.strictObject({ executablePath: text.optional(), wsEndpoint: text.optional() }).prefault({}),
  crowdin: z
    .strictObject({
      config: text.optional(),
      branch: text.optional(),
      prefix: z
        .string()
        .regex(/^[a-z\d][\w.-]*$/i, 'expected letters, digits, "_", "." and "-", beginning with a letter or digit')
        // The fixed ending keeps one prefix from being the beginning of another.
        .transform((prefix) => prefix.replace(/_*$/, '__'))
        .default('auto__'),
      joinNamespaces: z.boolean().default(false),
      maxScreenshotsPerString: positive.optional(),
      tagsWithoutPosition: z.boolean().default(true),
      concurrency: positive.max(19).default(10),
    })
    .prefault({}),
  report: z
    .strictObject({
      ignoreText: patterns,
      ignoreSelectors: z.array(text).default([]),
    })
    .prefault({}),
}) satisfies z.ZodType<unknown, Config>;

export const settingsSchema = fields.refine(
  ({ settleTimeout, timeout }) => settleTimeout <= DEFAULT_SETTLE_TIMEOUT || settleTimeout < timeout,
  { path: ['settleTimeout'], error: 'expected less than timeout, which limits the whole story' },
);

/** The configuration with its defaults filled in and its paths absolute. */
export type Settings = z.output<typeof settingsSchema> & {
  /** The project's folder, in which Storybook is built. */
  root: string;
  /** The file of `--identity`. It can set `base_path`, and so decides which catalogs every command reads. */
  identityFile?: string;
};
