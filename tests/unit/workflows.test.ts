import { readFileSync } from 'node:fs';
import { createLinter } from 'actionlint';
import { describe, expect, test } from 'vitest';
import { parse } from 'yaml';

describe.each(['.github/workflows/translation-context.yml', 'docs/workflows/sharded.yml'])('%s', (file) => {
  const text = readFileSync(file, 'utf8');
  const { env, jobs } = parse(text);
  const steps = Object.values(jobs).flatMap((job) => job.steps);

  test('passes actionlint', async () => {
    expect((await createLinter())(text, file)).toEqual([]);
    expect((await createLinter())(text.replace(/needs: \w+/, 'needs: nothing'), file)).not.toEqual([]);
  });

  test('gives the token only to steps that run on main', () => {
    expect(env.UPLOADS).toBe("${{ github.ref == 'refs/heads/main' }}");
    const withToken = steps.filter((step) => step.env?.CROWDIN_PERSONAL_TOKEN);
    expect(withToken.map((step) => step.if)).toEqual(Array(2).fill("env.UPLOADS == 'true'"));
  });

  test('checks the token first, and ends with the gallery and the summary', () => {
    const [, ...others] = Object.values(jobs);
    for (const job of others) expect(job.if).toContain("needs.token.outputs.is-set == 'true'");
    expect(steps.slice(-2)).toMatchObject([
      { uses: expect.stringContaining('upload-artifact'), with: { path: 'translations-context' } },
      { run: expect.stringContaining('GITHUB_STEP_SUMMARY') },
    ]);
  });
});
