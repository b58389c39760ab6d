/** An address as it may be printed and stored: a query, a fragment or a user's name can hold a token. */
export const withoutSecrets = (url: string): string => url.replace(/[?#].*/s, '').replace(/(?<=\/\/)[^/]*@/, '');
