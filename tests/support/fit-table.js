/** The table of libraries in paragraphs that no translation fits. */
import { expect } from '@playwright/test';
import { catalogs, LIBRARIES, storyId } from './library-table.js';

/** The catalogs of the table, with each text too long for its paragraph, where crowdin.yml has them downloaded. */
function germanTable() {
  const tail = ' und noch sehr viel mehr Text, als hier passt';
  const lengthen = (text) => text.replace(/^((?:.*\| )?.*)$/, `$1${tail}`).replace(' | ', `${tail} | `);
  const english = Object.entries(catalogs()).filter(([file]) => /^locales.*(?:json|words\.ts)$|\.po$/.test(file));
  return Object.fromEntries(
    english.map(([file, content]) => [
      file.replace(/^\w+\/en/, 'translated/de-DE'),
      typeof content !== 'string'
        ? JSON.stringify(content, (_key, value) => (typeof value === 'string' ? lengthen(value) : value))
        : content.replace(/(?<=msgstr "|":"|\["|,")[^"]*(?="(?!:))/g, (text) => lengthen(text)),
    ]),
  );
}

export function tightTable() {
  const translation = '    translation: /translated/%locale%/%original_file_name%\n';
  return {
    '.storybook/preview-head.html': '<style>p { width: 150px; overflow: hidden; white-space: nowrap }</style>',
    'crowdin.yml': `files:\n  - source: /locales/en/*\n${translation}  - source: /po/en/*.po\n${translation}`,
    ...germanTable(),
  };
}

/** @param fit Runs the command with these flags, and returns its JSON. */
export async function expectEachLibraryTranslated(fit, libraries = LIBRARIES) {
  const hazards = ['AfterPlay', 'Plurals', 'Values', 'Tags', 'Elements', 'OutsideAnyRender'];
  const stories = libraries.flatMap((library) => hazards.map((hazard) => storyId(library, hazard)));
  const flags = [...stories, 'vue-i18n--linked'].flatMap((id) => ['--story', id]);
  const { problems, failed } = await fit('--locale', 'de', '--locale', 'pseudo', ...flags);
  expect(failed).toEqual([]);

  for (const library of libraries) {
    const own = problems.filter((problem) => problem.storyId.startsWith(`${library}--`));
    const textsIn = (locale) =>
      Object.fromEntries(
        own
          .filter((problem) => problem.locale === locale)
          .map(({ key, translation }) => [key.replace(/.*\.|_one$/g, ''), translation.text]),
      );
    const keys = Object.keys(textsIn('de')).filter((key) => key !== 'linked' && key !== 'save');
    expect.soft(keys.join(' '), library).toBe('assigned files hello kept replied settings state terms verb');
    expect.soft(textsIn('de').hello, library).toMatch(/^Hello, Ann! und noch/);
    expect.soft(textsIn('de').files, library).toMatch(/^1 file und noch/);
    const withoutRepeats = textsIn('pseudo').terms.replace(/(.)\1+/g, '$1');
    expect.soft(withoutRepeats, library).toMatch(/^Read the (?:<(a|link)>terms<\/\1>|<1\/>) first$/);
  }
  // The message that a link leads to is tried too.
  expect(problems.filter(({ key, locale }) => key.endsWith('.save') && locale === 'de')).toMatchObject([
    { key: 'vue-i18n.save' },
  ]);
  expect(problems.find(({ key }) => key.endsWith('linked')).translation.text).toMatch(/^Press save und noch.* now und/);
}
