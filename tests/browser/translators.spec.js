// An app whose preview is German, and whose source is English: its pictures, and what is said of its strings.
import { expect, test } from '@playwright/test';
import { paintedAreas, readFrame, runJson, sameBoxes } from '../support/output.js';
import { Project, storybookMain } from '../support/project.ts';
import { ONE_VIEWPORT } from '../support/small-app.js';

const WORDS = {
  save: ['Save', 'Speichern und dann gleich schließen'],
  saved: ['Saved {{name}}', '{{name}} gespeichert'],
  next: ['Next', 'Weiter'],
  kept: ['Read the <b>rules</b>.', 'Lies die <b>Regeln</b> durch'],
  more: ['More', 'Mehr'],
  share: ['Share', 'Teilen'],
  search: ['Search', 'Suchen'],
  edit: ['Edit {{name}}', '{{name}} bearbeiten'],
  email: ['Email', 'E-Mail'],
  emailHint: ['We never share it', 'Bleibt geheim'],
  invalid: ['Not an address', 'Ungültig'],
  remind: ['Remind me', 'Erinnern'],
  cancel: ['Cancel', 'Abbrechen'],
  tickets: ['Tickets', 'Anfragen'],
  subject: ['Subject', 'Betreff'],
  status: ['Status', 'Zustand'],
  state: ['Open', 'Offen'],
  verb: ['Open', 'Öffnen'],
  remove: ['Remove', 'Entfernen'],
};
const catalog = (index) => Object.fromEntries(Object.entries(WORDS).map(([key, texts]) => [key, texts[index]]));

const APP = `
  import { useState } from 'react';
  import i18next from 'i18next';
  import { useTranslation } from 'react-i18next';
  import { paint } from './palette.js';

  const kept = i18next.t('kept');
  const Is = ({ k, children }) => <span style={paint(k)}>{children}</span>;
  export function Form() {
    const { t } = useTranslation();
    const [note, setNote] = useState();
    return <div>
      <button style={{ width: 70, overflow: 'hidden', whiteSpace: 'nowrap' }} onClick={() => setNote(t('saved', { name: 'Ann' }))}><Is k="save">{t('save')}</Is></button>
      <p>{note && <Is k="saved">{note}</Is>}</p> <p style={{ width: 'fit-content', ...paint('kept') }} dangerouslySetInnerHTML={{ __html: kept }} />
    </div>;
  }
  function Step() {
    const [isDone, setDone] = useState(false);
    return isDone ? <h2><Is k="share">{useTranslation().t('share')}</Is></h2> : <button onClick={() => setDone(true)}>{useTranslation().t('next')}</button>;
  }
  export const Keyed = () => <Step key={useTranslation().t('next')} />;
  export function Menu() {
    const { t } = useTranslation();
    const [isOpen, setOpen] = useState(false);
    return <><button aria-haspopup="menu" onClick={() => setOpen(true)}>{t('more')}</button>
      {isOpen && <p role="menu"><span role="menuitem"><Is k="search">{t('search')}</Is></span></p>}</>;
  }
  export function Screen({ name }) {
    const { t } = useTranslation();
    return <main>
      <h1>{name}</h1> <h2>{t('tickets')}</h2>
      <table><thead><tr><th>{t('subject')}</th><th>{t('status')}</th><td /></tr></thead>
        <tbody><tr><td>{name}</td><td>{t('state')}</td><td><button aria-label={t('remove')}>×</button></td></tr></tbody></table>
      <div role="dialog"><h2>{t('edit', { name })}</h2><form>
        <div><label htmlFor="a">{t('email')}</label><input id="a" aria-invalid aria-describedby="b c" />
          <p id="b">{t('emailHint')}</p><p id="c" className="field-error">{t('invalid')}</p></div>
        <label><input type="checkbox" />{t('remind')}</label>
        <div><button type="button">{t('cancel')}</button><button type="submit">{t('verb')}</button></div>
      </form></div>
    </main>;
  }
  export const Fields = () => <form>{useTranslation().t('search')}
    <input placeholder="Your name" defaultValue="" /><input placeholder="Not shown" defaultValue="Typed words" />
    <input type="submit" value="Send it" />
    <select><option>Small one</option><option>Large one</option></select>
  </form>;`;

const STORIES = `
  import { createInstance } from 'i18next';
  import { I18nextProvider } from 'react-i18next';
  import { expect } from 'storybook/test';
  import { captureContext } from 'storybook-translation-context';
  import * as app from './app.jsx';
  const instance = (lng, translation) => { const i18n = createInstance(); i18n.init({ lng, resources: { [lng]: { translation } } }); return i18n; };
  const dutch = instance('nl', { save: 'Opslaan', more: 'Meer' });
  const widget = instance('de', { next: 'Vor', ...Object.fromEntries([...'abcde'].map((key) => [key, key])) });

  export default { title: 'S' };
  export const Plain = { render: () => <app.Form /> };
  export const Played = {
    ...Plain,
    async play({ canvas, userEvent }) {
      await userEvent.click(canvas.getByText(/Speichern/));
      await captureContext('midway');
      await expect(canvas.getByText('Ann gespeichert')).toBeVisible();
    },
  };
  export const Keyed = { render: () => <app.Keyed />, play: ({ canvas, userEvent }) => userEvent.click(canvas.getByText('Weiter')) };
  export const Menu = { render: () => <app.Menu />, parameters: { translationContext: { explore: true } } };
  export const Dutch = { render: () => <I18nextProvider i18n={dutch}><app.Menu /></I18nextProvider> };
  export const Widget = { render: () => <><p>{widget.t('next')}</p><app.Menu /></> };
  export const Screen = { render: () => <app.Screen name="Harbour Bakery" /> };
  export const Fields = { render: () => <app.Fields /> };`;

let project, run;
const frameOf = (story, frame = 'desktop') => readFrame(project.path('translations-context', `s--${story}`, frame));
const textsOf = ({ messages }) => messages.filter(({ boxes }) => boxes.length > 0).map(({ text }) => text);

test.beforeAll(async () => {
  project = new Project({
    '.storybook/main.js': storybookMain(),
    '.storybook/preview.js': `import i18next from 'i18next';
      import { initReactI18next } from 'react-i18next';
      import translation from '../locales/de.json';
      i18next.use(initReactI18next).init({ lng: 'de', resources: { de: { translation } } });`,
    'story-context.config.js': ONE_VIEWPORT,
    'crowdin.yml': 'files: [{ source: /locales/en.json }]',
    'locales/en.json': catalog(0),
    'locales/de.json': catalog(1),
    'src/app.jsx': APP,
    'src/s.stories.jsx': STORIES,
  })
    .copy('tests/support/palette.js', 'src/palette.js')
    .withPackages();
  await project.buildStorybook();
  run = await runJson(project, ['shoot', '--storybook', 'storybook-static', '--workers', '1']);
});
test.afterAll(() => project.remove());

test("the pictures are in the source language, though play looks for the preview's words", async () => {
  expect(run.failed).toEqual([]);
  const played = [WORDS.kept[0], 'Save', 'Saved Ann'];
  for (const [story, frame, texts] of [
    ['plain', 'desktop', played.slice(0, 2)],
    ['played', 'desktop', played],
    ['played', 'desktop--midway', played],
    ['keyed', 'desktop', ['Share']],
    ['menu', 'desktop--click-mehr', ['More', 'Search']],
  ]) {
    const { messages, png } = frameOf(story, frame);
    expect.soft(textsOf({ messages }), `${story} ${frame}`).toEqual(texts);
    for (const { key, boxes } of messages.filter((one) => one.key !== 'more' && one.boxes.length > 0))
      expect.soft(sameBoxes(boxes, await paintedAreas(png, key)), `${story} ${frame} ${key}`).toBe(true);
  }
});

test("a story that chooses a language keeps it and is a finding, and a dependency's text is not replaced", async () => {
  expect([textsOf(frameOf('dutch')), textsOf(frameOf('widget'))]).toEqual([['Meer'], ['More', 'Vor']]);
  const { findings } = await runJson(project, ['report']);
  expect(findings.filter(({ kind }) => kind !== 'hardCodedText')).toMatchObject([
    { kind: 'otherLanguage', subject: 's--dutch' },
  ]);
});

test('a hard-coded placeholder, submit value and option are found', async () => {
  const { findings } = await runJson(project, ['report']);
  expect(findings.flatMap(({ subject, source }) => (source ? `${subject} ${source.file}` : []))).toEqual(
    ['Large one', 'Send it', 'Small one', 'Your name'].map((text) => `${text} src/app.jsx`),
  );
});

test("fit takes the source for the source, and the preview's language for a translation", async () => {
  const flags = ['--storybook', 'storybook-static', '--story', 's--plain', '--locale', 'de'];
  expect((await runJson(project, ['fit', ...flags, '--out', 'fit'])).problems).toMatchObject([
    { key: 'save', kind: 'clipped', source: { text: 'Save' }, translation: { text: WORDS.save[1] } },
  ]);
});

test("descriptions say what an element is and where it stands, in the app's messages alone", async () => {
  await runJson(project, ['export', 'export']);
  const rows = JSON.parse(project.read('export/strings.json'));
  const inDialog = 'in the "Edit …" dialog';
  expect(Object.fromEntries(rows.map(({ key, description }) => [key, description]))).toMatchObject({
    subject: 'Column header of a table under the heading "Tickets", alongside "Status".',
    state: `Text in the "Status" column, under the heading "Tickets". A separate string with the same text is the label of a button that submits its form ${inDialog}.`,
    verb: `Label of a button that submits its form ${inDialog}, alongside "Cancel". A separate string with the same text is the text in the "Status" column, under the heading "Tickets".`,
    remove: 'Screen-reader name of an icon button under the heading "Tickets", next to "Open".',
    tickets: 'Heading, above "Subject".',
    email: `Label of a text field ${inDialog}, alongside "Remind me".`,
    emailHint: `Help text of the "Email" text field ${inDialog}.`,
    invalid: `Error message of the "Email" text field ${inDialog}.`,
    remind: `Label of a checkbox ${inDialog}, alongside "Email".`,
    more: 'Label of a button that opens a menu, above "Search".',
  });
});
