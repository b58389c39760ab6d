/** What an address says about its page: which page it is, what to call it, and whether it is safe to open. */
import { SIGNS_OUT } from '../../decorators/protocol/index.ts';
import { isLocale, languageOf } from '../shared/locales.ts';
import { wordsIn } from '../shared/words.ts';

/** These say who is visiting or from where, and not which page it is. */
const NOT_OF_PAGE =
  /^(?:utm_.*|fbclid|gclid|ref|code|state|key|sig|.*(?:token|secret|session|password|signature|api_?key).*|auth|jwt)$/i;
const LANGUAGE_PARAMETER = /^(?:lng|lang|language|locale|hl)$/;
/** `7`, `AB-1234`, a hash, a UUID or an e-mail address. `base64` and `v2` are words. */
const ID = /^\d+$|^(?:[a-z]{1,5}[-_])?\d{2,}$|^\d+-|\d{4}|^(?=.*\d)[\da-f-]{7,}$|^(?=.*\d.*\d.*\d)[\w-]{12,}$|@/i;
const DESTROYS = /^(?:delete|destroy|unsubscribe|revoke|deactivate)(?![a-z])|^(?:remove|purge|download)(?:\.\w+)?$/;
const FILE =
  /\.(?:pdf|zip|gz|tar|7z|dmg|exe|apk|csv|xlsx?|docx?|json|xml|txt|ics|rss|png|jpe?g|gif|webp|svg|mp[34]|webm)$/i;
const SIGN_IN = /^(?:(?:log|sign)[-_]?(?:in|on)|auth|authorize|oauth2?|sso|saml|sessions?)(?:\.\w+)?$/i;
const HASH_ROUTE = /^#!?\//;

const decoded = (text: string): string =>
  new URLSearchParams(`=${text.replace(/[+&]/g, encodeURIComponent)}`).get('') ?? '';

/** A hash route counts as more of the path: `/app/#/tickets?tab=open` has two segments and one parameter. */
export class Address {
  readonly segments: string[];
  readonly parameters: [name: string, value: string][];
  /** Equal for two addresses of one page. It holds no secret. */
  readonly label: string;

  constructor(readonly url: URL) {
    const route = new URL(HASH_ROUTE.test(url.hash) ? url.hash.replace(HASH_ROUTE, './') : '.', 'http://route');
    const [own, ofRoute] = [url, route].map(({ searchParams }) =>
      [...searchParams].filter(([name]) => !NOT_OF_PAGE.test(name)).sort(),
    );
    const queryOf = (all: string[][] = []): string => (all.length > 0 ? `?${String(new URLSearchParams(all))}` : '');
    const path = url.pathname.replace(/\/index\.html?$/, '/');
    this.segments = `${path}${route.pathname}`.split('/').filter(Boolean).map(decoded);
    this.parameters = [...(own ?? []), ...(ofRoute ?? [])];
    const hash =
      route.pathname === '/' && !route.search
        ? ''
        : `${HASH_ROUTE.exec(url.hash)?.[0]}${route.pathname.slice(1)}${queryOf(ofRoute)}`;
    this.label = `${url.origin}${hash ? path : path.replace(/(?<=.)\/$/, '')}${queryOf(own)}${hash}`;
  }

  /** As `app.exclude` and messages have it. */
  get path(): string {
    return `/${this.segments.join('/')}`;
  }

  /** Opening it might sign out, delete or download. */
  get isUnsafe(): boolean {
    return this.mayWrite || FILE.test(this.url.pathname);
  }

  get mayWrite(): boolean {
    const actions = this.parameters.flatMap(([name, value]) =>
      /^(?:action|do|op|cmd|_?method)$/i.test(name) ? value : name,
    );
    return [...this.segments, ...actions].some((word) => {
      const parted = word.replace(/(?<=[a-z])(?=[A-Z])/g, '-').toLowerCase();
      return SIGNS_OUT.test(parted) || DESTROYS.test(parted);
    });
  }

  get isSignIn(): boolean {
    return [...this.segments, this.url.hostname.replace(/\..*/, '')].some((word) => SIGN_IN.test(word));
  }

  /** The parts of the page's name. A record's id is `id`, as it changes with the data and may be a person's. */
  words({ keepsIds }: { keepsIds: boolean }): string[] {
    const wordOf = (part: string): string => (!keepsIds && ID.test(part) ? 'id' : part);
    const parts = [
      ...this.segments.map((part) => wordOf(part.replace(/\.html?$/, ''))),
      ...this.parameters.map(([name, value]) => `${name}-${wordOf(value)}`),
    ];
    return parts.map((part) => wordsIn(part).join('-') || 'x');
  }

  /** Each set of addresses that differ from it in one part, as `/users/ann/posts` and `/users/bob/posts` do, or only in ids. */
  get families(): { name: string; isOfIds: boolean; isTop: boolean }[] {
    const parts = [...this.segments, ...this.parameters.flat()];
    const shape = parts.map((part) => (ID.test(part) ? '#' : part));
    const nameOf = (all: string[]): string => JSON.stringify([this.url.origin, ...all]);
    const ofWords = shape.flatMap((part, index) =>
      part === '#' ? [] : { name: nameOf(shape.with(index, '*')), isOfIds: false, isTop: index === 0 },
    );
    return shape.includes('#') ? [{ name: nameOf(shape), isOfIds: true, isTop: false }, ...ofWords] : ofWords;
  }

  /** If it names another language, the paths that the same page would have in the source's. */
  inSourceLanguage(sourceLocale: string): string[] {
    const isOther = (code = ''): boolean => isLocale(code) && languageOf(code) !== languageOf(sourceLocale);
    if (this.parameters.some(([name, value]) => LANGUAGE_PARAMETER.test(name) && isOther(value))) return [this.path];
    const [first, ...rest] = this.segments;
    return isOther(first)
      ? [[], [sourceLocale], [languageOf(sourceLocale)]].map((start) => `/${[...start, ...rest].join('/')}`)
      : [];
  }
}

export const isLocal = (hostname: string): boolean =>
  /^(?:(?:.+\.)?localhost|127(?:\.\d+){3}|\[::1?\]|0\.0\.0\.0)$/.test(hostname);
