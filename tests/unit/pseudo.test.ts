import { expect, test } from 'vitest';
import { lengthened } from '../../decorators/fit/pseudo.ts';

const pseudo = (text: string, values = {}, template?: string) => lengthened(text, { values, template });

test('short messages grow most', () => {
  const texts = [
    'Save',
    'Save changes',
    'Your changes were saved, and everyone in the team can now see them in the list.',
  ];
  expect(texts.map((text) => pseudo(text).length / text.length)).toEqual([2.25, 1.75, expect.closeTo(1.3, 1)]);
  expect(pseudo('保存する')).toHaveLength(9);
});

test.each([
  ['Hello, Ann Lee!', { name: 'Ann Lee' }, ['Ann Lee!']],
  ['3 files (a+b)', { count: '3', name: 'a+b' }, ['3 ', ' (a+b)']],
  ['Read <link href="x">this</link>, <name/>', {}, ['<link href="x">', '</link>, <name/>']],
  ['Hi {{name}} &amp; %s at https://example.com/help', {}, [' {{name}} &amp; %s ', ' https://example.com/help']],
])('%s keeps what is not its own words', (text, values, kept) => {
  const result = pseudo(text, values);
  expect(result.length).toBeGreaterThan(text.length);
  for (const part of kept) expect(result).toContain(part);
});

test('a nested message, which has grown already, does not grow again', () => {
  expect(pseudo('Press Saave', {}, 'Press $t(save)')).toMatch(/^P\w{6,} Saave$/);
});
