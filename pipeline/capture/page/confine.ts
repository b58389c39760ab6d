import type { BrowserContext, Page, Request } from 'playwright-core';

/**
 * Lets nothing but the page's own GET and HEAD requests out of a context. What a service worker answers by itself never
 * comes here, and what it passes on does. Playwright dismisses prompts unasked.
 */
export async function confine(context: BrowserContext, page: Page): Promise<void> {
  const isOfOtherWindow = (request: Request): boolean => {
    try {
      return !request.serviceWorker() && request.frame().page() !== page;
    } catch {
      return true; // A new window's first request comes before it has a frame.
    }
  };
  context.on('page', (opened) => void opened.close().catch(() => undefined));
  await context.route('**/*', (route, request) =>
    /^(?:GET|HEAD)$/.test(request.method()) && !isOfOtherWindow(request) ? route.fallback() : route.abort(),
  );
}
