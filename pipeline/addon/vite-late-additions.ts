/** Watches the late hooks of a project's own Vite plugins. */
import type { Plugin, PluginOption, Rollup } from 'vite';
import { isRecord } from '../shared/collections.ts';
import type { LateAdditions } from './late-additions.ts';

type Hook = (this: unknown, ...args: unknown[]) => unknown;

/** What these add follows from the modules and the configuration. */
const BUILT_IN = /^(?:vite[:-](?!plugin)|builtin:|native:|storybook:|story-context:)/;

export function viteLateAdditions(additions: LateAdditions): Plugin {
  let hasCompiled = false;
  return {
    name: 'story-context:late-additions',
    apply: 'build',
    // Vite has collected the hooks for the page by the time that the configuration is resolved.
    config: async ({ plugins }) => {
      for (const plugin of await flatten(plugins)) if (!BUILT_IN.test(plugin.name)) watch(plugin, additions);
    },
    configResolved({ plugins }) {
      // UnoCSS and its like hand their styles straight to this plugin.
      const styles = plugins.find(({ name }) => name === 'vite:css-post');
      around(styles, 'transform', (call, [css]) => (hasCompiled && additions.note('', String(css)), call()));
    },
    buildEnd: () => void (hasCompiled = true),
  };
}

async function flatten(option: PluginOption | undefined): Promise<Plugin[]> {
  const settled = await option;
  if (Array.isArray(settled)) return (await Promise.all(settled.map(flatten))).flat();
  return settled ? [settled as Plugin] : [];
}

function watch(plugin: Plugin, additions: LateAdditions): void {
  around(plugin, 'renderChunk', async (call, [code]) => {
    const result = await call();
    const after: unknown = isRecord(result) && 'code' in result ? result.code : (result ?? code);
    additions.note(String(code), String(after));
    return result;
  });
  around(plugin, 'transformIndexHtml', async (call, [html]) => {
    const result = await call();
    const { html: after = html, tags } = isRecord(result)
      ? result
      : Array.isArray(result)
        ? { tags: result }
        : { html: result ?? html };
    additions.note(String(html), String(after));
    if (tags) additions.note('', JSON.stringify(tags));
    return result;
  });
  around(plugin, 'generateBundle', async (call, [, bundle]) => {
    const before = textsOf(bundle as Rollup.OutputBundle);
    await call();
    // A file that is added takes effect only through one that names it.
    for (const [name, text] of textsOf(bundle as Rollup.OutputBundle)) additions.note(before.get(name) ?? text, text);
  });
}

const textsOf = (bundle: Rollup.OutputBundle): Map<string, string> =>
  new Map(
    Object.entries(bundle)
      .filter(([name]) => /\.(?:js|css|html)$/.test(name))
      .map(([name, file]) => [name, file.type === 'chunk' ? file.code : Buffer.from(file.source).toString()]),
  );

/** A hook is a function, or an object with a `handler`. */
function around(
  plugin: Plugin | undefined,
  name: keyof Plugin,
  wrapper: (call: () => unknown, args: unknown[]) => unknown,
): void {
  const hook: unknown = plugin?.[name];
  const [owner, key] = isRecord(hook) ? [hook, 'handler'] : [plugin ?? {}, name];
  const original = Reflect.get(owner, key) as Hook | undefined;
  if (typeof original !== 'function') return;
  Reflect.set(owner, key, function (this: unknown, ...args: unknown[]): unknown {
    return wrapper(() => original.apply(this, args), args);
  });
}
