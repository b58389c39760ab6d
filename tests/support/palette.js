/** A pale colour for each key. Stories paint behind a message with it, and tests look for it in the picture. */
export function colorOf(key) {
  let hash = 0;
  for (const char of key) hash = (hash * 131 + char.codePointAt(0)) % 999_983;
  return [hash % 100, Math.floor(hash / 100) % 100, Math.floor(hash / 10_000)].map((part) => 150 + part);
}

export const paint = (key) => ({ background: `rgb(${colorOf(key)})` });
