import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path, { win32 } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { canonicalPath, isWithin, withoutFsPrefix } from '../../pipeline/shared/paths.ts';

test.each(['C:/app/src/a.stories.js', '/@fs/C:/app/src/a.stories.js', 'c:\\app\\src\\a.stories.js'])(
  '%s is the story file in c:\\app',
  (id) => {
    const file = win32.resolve('c:\\app', 'src/a.stories.js');
    expect(canonicalPath(withoutFsPrefix(id), win32)).toBe(canonicalPath(file, win32));
  },
);

test("Vite's prefix leaves a POSIX path whole", () => expect(withoutFsPrefix('/@fs/home/a.js')).toBe('/home/a.js'));

test.each([
  ['D:\\out', 'C:\\app\\a.js', false],
  ['C:\\app\\out', 'C:\\app\\a.js', false],
  ['c:\\app\\out', 'C:\\app\\out\\a.png', true],
  ['C:\\app', 'C:\\app\\..cache\\a.js', true],
])('%s holds %s: %s', (folder, file, expected) => expect(isWithin(folder, file, win32)).toBe(expected));

test('a file that a virus scanner holds for a moment is written all the same', async () => {
  const { default: fs } = await import('node:fs');
  const locked = (): never => {
    throw Object.assign(new Error('operation not permitted'), { code: 'EPERM' });
  };
  const rename = vi.spyOn(fs, 'renameSync').mockImplementationOnce(locked).mockImplementationOnce(locked);
  const folder = mkdtempSync(path.join(tmpdir(), 'story-context-test-'));
  onTestFinished(() => (rename.mockRestore(), rmSync(folder, { recursive: true })));

  const { writeAtomically } = await import('../../pipeline/shared/files.ts');
  writeAtomically(path.join(folder, 'a.json'), '{}');
  expect([readFileSync(path.join(folder, 'a.json'), 'utf8'), rename.mock.calls.length]).toEqual(['{}', 3]);
});
