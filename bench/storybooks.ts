/** Generates the Storybooks that the benchmarks photograph. */
import { Project, storybookMain, type Files } from '../tests/support/project.ts';

const STORIES_PER_FILE = 5;
const WORDS =
  'account invoice draft review share export archive member project report schedule payment message folder update'.split(
    ' ',
  );
const MESSAGES_PER_ROW = 5;

/** Two rows make a small component of about ten messages, and sixty a heavy screen of three hundred. */
export const ROWS = { small: 2, heavy: 60 };

export function phrase(seed: number): string {
  const words = Array.from(
    { length: 2 + (seed % 3) },
    (_, index) => WORDS[Math.floor(seed / WORDS.length ** index) % WORDS.length],
  );
  return words.join(' ').replace(/^./, (first) => first.toUpperCase());
}

const PANEL = `
import { useTranslation } from 'react-i18next';
import './panel.css';

// Each row repeats two keys with one text, "Open", and every tenth has that text as plain data too.
export function Panel({ file, variant, rows, className }) {
  const { t } = useTranslation();
  return (
    <section className={'panel ' + className + (rows > 10 ? ' wide' : '')}>
      <h2>{t('f' + file + '.title', { variant })}</h2>
      <input placeholder={t('search')} />
      <ul>
        {Array.from({ length: rows }, (_, row) => (
          <li key={row}>
            <b>{t('f' + file + '.name' + row)}</b>
            <span>{t('f' + file + '.hint' + row)}</span>
            <span>{t('files', { count: row + variant })}</span>
            <i>{row % 10 === 9 ? 'Open' : '#' + row}</i>
            <em>{t('state.open')}</em>
            <button>{t('action.open')}</button>
          </li>
        ))}
      </ul>
    </section>
  );
}`;

const PANEL_CSS = `
.panel { max-width: 340px; padding: 16px; border: 1px solid #ccd; border-radius: 8px; font: 13px sans-serif; }
.panel ul { display: grid; gap: 6px; padding: 0; }
.panel li { display: flex; flex-wrap: wrap; gap: 2px 8px; padding: 6px; background: #f3f4f9; }
.panel em { padding: 0 6px; border-radius: 8px; background: #dbeafe; }
.wide { max-width: none; }
.wide ul { grid-template-columns: repeat(auto-fill, minmax(280px, 1fr)); }`;

export function generateStorybook(stories: number, rows: number): Project {
  const catalog: Record<string, unknown> = {
    search: 'Search',
    state: { open: 'Open' },
    action: { open: 'Open' },
    files_one: '{{count}} file',
    files_other: '{{count}} files',
  };
  const files: Files = {};
  for (let file = 0; file < stories / STORIES_PER_FILE; file++) {
    const texts = Array.from({ length: rows }, (_, row) => [
      [`name${row}`, phrase(file * rows + row)],
      [`hint${row}`, phrase(7 * (file * rows + row) + MESSAGES_PER_ROW)],
    ]);
    catalog[`f${file}`] = { title: `${phrase(file)} {{variant}}`, ...(Object.fromEntries(texts.flat()) as object) };
    files[`src/f${file}.css`] = `.f${file} h2 { color: hsl(${file * 37} 60% 35%); }`;
    files[`src/f${file}.stories.jsx`] = [
      `import { Panel } from './Panel.jsx';`,
      `import './f${file}.css';`,
      `export default { title: 'F${file}', component: Panel, args: { file: ${file}, rows: ${rows}, className: 'f${file}' } };`,
      ...Array.from(
        { length: STORIES_PER_FILE },
        (_, variant) => `export const V${variant} = { args: { variant: ${variant} } };`,
      ),
    ].join('\n');
  }
  return new Project({
    ...files,
    'src/Panel.jsx': PANEL,
    'src/panel.css': PANEL_CSS,
    'locales/en/translation.json': catalog,
    '.storybook/main.js': storybookMain(),
    '.storybook/preview.js': `
      import i18next from 'i18next';
      import { initReactI18next } from 'react-i18next';
      import translation from '../locales/en/translation.json';
      i18next.use(initReactI18next).init({ lng: 'en', resources: { en: { translation } } });`,
  }).withPackages();
}
