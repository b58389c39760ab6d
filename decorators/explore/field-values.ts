/** What is put into a field. */

/** Few fields accept it, and no search finds it. */
export const invalidTextFor = ({ type }: HTMLInputElement): string => (type === 'number' ? '-1' : '?!');

/** Most searches find the one letter. No server can have an address in `.invalid`. */
export function validTextFor({ type, name, placeholder, labels, ariaLabel }: HTMLInputElement): string {
  const hints = [type, name, placeholder, labels?.[0]?.textContent, ariaLabel].join(' ');
  if (type === 'number' || type === 'tel') return '1';
  if (/e-?mail/i.test(hints)) return 'name@example.invalid';
  return /\burl\b|https?:/i.test(hints) ? 'https://example.invalid' : 'e';
}

/** It is of a kind that the field asks for, and empty. */
export function fileFor({ accept }: HTMLInputElement): File {
  const extension = /(?<=^|[\s,])\.\w+/.exec(accept)?.[0] ?? '.txt';
  return new File([], `example${extension}`, { type: /\w+\/[\w.+-]+/.exec(accept)?.[0] });
}
