import { readFileSync } from 'node:fs';
import { createLinter } from 'actionlint';
import { expect, test } from 'vitest';

test.each(['.github/workflows/translation-context.yml', 'docs/workflows/sharded.yml'])(
  '%s passes actionlint',
  async (file) => {
    const text = readFileSync(file, 'utf8');
    expect((await createLinter())(text, file)).toEqual([]);
    expect((await createLinter())(text.replace(/needs: \w+/, 'needs: nothing'), file)).not.toEqual([]);
  },
);
