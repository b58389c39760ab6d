// What `fit` finds in random layouts, against what their pixels say.
import { expect, test } from '@playwright/test';
import { runJson } from '../support/output.js';
import { Project, storybookMain } from '../support/project.ts';
import { FONT, judgeByPixels, sampleLayouts, VIEWPORT } from '../support/tight-layouts.js';

const SEED = Number(process.env.LAYOUT_SEED ?? 20_270_102);
const LAYOUTS = Number(process.env.LAYOUTS ?? 260);

const STORIES = `
import { t } from 'i18next';
import layouts from './layouts.json';
export default { title: 'Card', parameters: { layout: 'fullscreen' } };
const draw = (index) => {
  const html = layouts[index].replace(/\\{(\\d+)\\}/g, (_, text) => t(\`n\${index}t\${text}\`));
  return <div style={{ paddingTop: 20 }} dangerouslySetInnerHTML={{ __html: html }} />;
};
`;

test('nearly all harm is found and blamed on the long string, and hardly anything else is reported', async ({
  page,
}) => {
  const all = await sampleLayouts(SEED, LAYOUTS);
  const verdicts = await judgeByPixels(page, all);
  const layouts = all
    .map((one, index) => ({ ...one, verdict: verdicts[index] }))
    .filter(({ verdict }) => verdict.startsWith('harm'));
  const catalog = (language) =>
    Object.fromEntries(
      layouts.flatMap(({ texts }, index) => texts.map((text, at) => [`n${index}t${at}`, text[language]])),
    );
  const project = new Project({
    '.storybook/main.js': storybookMain(),
    '.storybook/preview-head.html': FONT,
    '.storybook/preview.js': `import i18next from 'i18next';
      import translation from '../locales/en/translation.json';
      i18next.init({ lng: 'en', resources: { en: { translation } } });`,
    'story-context.config.js': `export default { viewports: { phone: { viewport: ${JSON.stringify(VIEWPORT)} } } };`,
    'locales/en/translation.json': catalog('en'),
    'locales/de/translation.json': catalog('de'),
    'src/layouts.json': layouts.map(({ html }) => html),
    'src/card.stories.jsx':
      STORIES + layouts.map((_, index) => `export const N${index} = { render: () => draw(${index}) };`).join('\n'),
  }).withPackages();
  const { problems, failed } = await runJson(project, ['fit', '--locale', 'de']);
  expect(failed).toEqual([]);

  const { harmful, harmless } = Object.groupBy(
    layouts.map(({ verdict, long, html, texts }, index) => {
      const blamed = problems.filter(({ key }) => key.startsWith(`n${index}t`)).map(({ key }) => key);
      return {
        verdict,
        blamed,
        isRight: String(blamed) === (verdict === 'harmful' ? `n${index}t${long}` : ''),
        index,
        html,
        text: texts[long].de,
        long,
      };
    }),
    ({ verdict }) => verdict,
  );
  const [missed, invented] = [harmful, harmless].map((own) => own.filter(({ isRight }) => !isRight));
  const figures = `missed ${missed.length} of ${harmful.length}, invented ${invented.length} of ${harmless.length}, left out ${all.length - layouts.length}`;
  await test.info().attach(figures, { body: JSON.stringify({ missed, invented }, null, 1) });
  expect(Math.min(harmful.length, harmless.length), figures).toBeGreaterThan(LAYOUTS / 6);
  expect(missed.length / harmful.length, figures).toBeLessThanOrEqual(0.05);
  expect(invented.length / harmless.length, figures).toBeLessThanOrEqual(0.02);
  project.remove();
});
