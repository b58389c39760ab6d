/** The pages that an app's sitemap lists. An app need not have one. */
const TIMEOUT = 10_000;
const MAX_FILES = 20;
const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };

async function textAt(url: URL): Promise<string> {
  const response = await fetch(url, { redirect: 'manual', signal: AbortSignal.timeout(TIMEOUT) }).catch(
    () => undefined,
  );
  return response?.ok ? response.text().catch(() => '') : '';
}

export async function readSitemap(origin: string): Promise<string[]> {
  // A sitemap names the site's public host, also where a local server sends it.
  const here = (address: string): URL[] => {
    const url = URL.parse(address, origin);
    return url ? [new URL(origin + url.pathname + url.search + url.hash)] : [];
  };
  const named = [...(await textAt(new URL('/robots.txt', origin))).matchAll(/^sitemap:\s*(\S+)/gim)].map(
    ([, url = '']) => url,
  );
  const files = new Set([...named, '/sitemap.xml'].flatMap(here).map(String));
  const pages: string[][] = [];
  for (const file of files.values().take(MAX_FILES)) {
    const xml = await textAt(new URL(file));
    const listed = [...xml.matchAll(/<loc>\s*(?:<!\[CDATA\[)?(.*?)(?:\]\]>)?\s*<\/loc>/g)].flatMap(([, address = '']) =>
      here(address.replace(/&(\w+);/g, (entity, name: string) => ENTITIES[name] ?? entity)).map(String),
    );
    if (xml.includes('<sitemapindex')) for (const inner of listed) files.add(inner);
    else pages.push(listed);
  }
  return pages.flat();
}
