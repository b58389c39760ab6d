/**
 * An app's service worker would download all of it for each page, and could serve scripts that have none of our hooks.
 * That of Mock Service Worker is the app's server, and stays.
 */
export function keepServiceWorkersOut(): void {
  if (!isSecureContext) return;
  const { prototype } = ServiceWorkerContainer;
  const register = Reflect.get(prototype, 'register');
  prototype.register = function (script, options) {
    return /mockServiceWorker/.test(String(script)) ? register.call(this, script, options) : new Promise(() => {});
  };
}
