// Random nests of clips, transforms, stacking, covers, scrolling and writing modes, around painted messages.
// The colours in each picture say which messages show, by a way that the product knows nothing of.
import { readdirSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import * as fc from 'fast-check';
import sharp from 'sharp';
import { readFrame, runJson } from '../support/output.js';
import { Project, storybookMain } from '../support/project.ts';

const SEED = Number(process.env.LAYOUT_SEED ?? 20_250_115);
const LAYOUTS = Number(process.env.LAYOUTS ?? 120);
/** Far apart, and off the line between any two of them, black and the greys: an edge's blend is never one of them. */
const COLOURS = [
  [255, 170, 170],
  [170, 255, 160],
  [165, 175, 255],
  [255, 250, 140],
  [150, 250, 250],
  [250, 160, 245],
];
/** A message with this share of its colour shows fully, less what turning it blurs at the edges. */
const FULL = 0.8;

const px = (min, max) => fc.integer({ min, max });
const size = { width: px(30, 260), height: px(10, 160) };
const offset = { left: px(-40, 120), top: px(-30, 90) };
const style = (fields) => fc.record(fields, { noNullPrototype: true });
const one = fc.constantFrom;

const wrapperStyle = fc.oneof(
  style({ ...size, overflow: one('hidden', 'clip', 'auto', 'clip visible'), borderRadius: one(0, 0, '50%') }),
  style({ ...size, contain: one('paint', 'strict', 'layout') }),
  style({
    clipPath: one('circle(30%)', 'circle(0)', 'inset(0 60% 0 0)', 'inset(-20px)', 'polygon(0 0, 100% 0, 0 100%)'),
  }),
  style({ position: one('absolute'), clip: one('rect(0 0 0 0)', 'rect(0, 90px, 40px, 0)'), ...offset }),
  style({ maskImage: one('linear-gradient(black 50%, transparent 50%)'), maskRepeat: one('no-repeat') }),
  style({
    width: px(100, 200),
    transform: one('rotate(90deg)', 'rotate(180deg)', 'rotate(20deg)', 'scale(1.2)', 'scale(0)'),
  }),
  style({ translate: fc.tuple(px(-60, 120), px(-30, 90)).map(([x, y]) => `${x}px ${y}px`) }),
  style({ rotate: one('y 180deg'), backfaceVisibility: one('hidden', 'visible') }),
  style({ position: one('relative', 'absolute', 'fixed', 'sticky'), zIndex: one('auto', -1, 0, 2), ...offset }),
  style({ writingMode: one('vertical-rl', 'vertical-lr', 'horizontal-tb'), direction: one('ltr', 'rtl') }),
  style({ marginTop: px(-40, 0), display: one('block', 'flex', 'grid'), background: one('none', '#fff') }),
  style({ visibility: one('hidden', 'visible') }),
);
const cover = style({
  cover: one('element', 'pseudo', 'canvas'),
  style: style({
    ...size,
    ...offset,
    position: one('absolute', 'fixed'),
    zIndex: one('auto', -1, 1),
    pointerEvents: one('auto', 'none'),
  }),
});
const nest = (depth) => {
  const leaf = fc.oneof({ arbitrary: fc.constant({ message: true }), weight: 3 }, cover);
  if (depth === 0) return leaf;
  const children = fc.array(nest(depth - 1), { minLength: 1, maxLength: 3 });
  return fc.oneof({ arbitrary: style({ style: wrapperStyle, scroll: px(0, 40), children }), weight: 4 }, leaf);
};

const STORIES = `
import { t } from 'i18next';
import '@fontsource/noto-sans-mono/400.css';
import layouts from './layouts.json';
const COLOURS = ${JSON.stringify(COLOURS)};
const CSS = 'i::after { content: ""; position: var(--position); inset: var(--inset); width: var(--width); height: var(--height); background: #999 }';

function draw(layout) {
  let messages = 0;
  const visit = ({ message, cover, style, scroll, children }, key) => {
    if (children) return <div key={key} style={style} ref={(box) => box?.scrollTo(scroll, scroll)}>{children.map(visit)}</div>;
    if (cover === 'element') return <div key={key} style={{ ...style, background: '#ccc' }} />;
    if (cover === 'canvas') return <canvas key={key} style={style} ref={(canvas) => canvas?.getContext('2d').fillRect(0, 0, 300, 150)} />;
    if (cover) {
      const { position, top, left, width, height } = style;
      return <i key={key} style={{ '--position': position, '--inset': top + 'px auto auto ' + left + 'px', '--width': width + 'px', '--height': height + 'px' }} />;
    }
    const colour = message && COLOURS[messages];
    return colour && <div key={key}><span style={{ background: 'rgb(' + colour + ')' }}>{t('m' + messages++)}</span></div>;
  };
  return <div style={{ position: 'relative', margin: 120, font: '20px "Noto Sans Mono"', whiteSpace: 'nowrap' }}><style>{CSS}</style>{layout.map(visit)}</div>;
}
export default { title: 'Layout' };
export const Plain = { render: () => draw(COLOURS.map(() => ({ message: true }))) };
`;

/** How many pixels have the colour, in the whole picture and within `boxes`. */
function countColour({ data, info: { width } }, [red, green, blue], boxes) {
  const counts = { all: 0, boxed: 0 };
  for (let at = 0; at < data.length; at += 3) {
    if (data[at] !== red || data[at + 1] !== green || data[at + 2] !== blue) continue;
    const [x, y] = [(at / 3) % width, Math.floor(at / 3 / width)];
    counts.all++;
    if (
      boxes.some((box) => x >= box.x - 2 && x < box.x + box.width + 2 && y >= box.y - 2 && y < box.y + box.height + 2)
    )
      counts.boxed++;
  }
  return counts;
}

async function measure(folder) {
  const { png, messages } = readFrame(folder);
  const bitmap = await sharp(png).removeAlpha().raw().toBuffer({ resolveWithObject: true });
  return messages.map(({ key, boxes }) => ({ key, boxes, ...countColour(bitmap, COLOURS[key.slice(1)], boxes) }));
}

test('no message that does not show has a box, and each that fully shows has one', async () => {
  const layout = fc.array(nest(3), { minLength: 2, maxLength: 3 });
  const layouts = await fc.sample(layout, { seed: SEED, numRuns: LAYOUTS, unbiased: true });
  const texts = Object.fromEntries(COLOURS.map((_, index) => [`m${index}`, `Item ${'abcdef'[index]}`]));
  const project = new Project({
    '.storybook/main.js': storybookMain(),
    '.storybook/preview.js': `import i18next from 'i18next';
      i18next.init({ lng: 'en', resources: { en: { translation: ${JSON.stringify(texts)} } } });`,
    'story-context.config.js':
      "export default { crop: 'viewport', viewports: { desktop: { viewport: { width: 640, height: 560 } } } };",
    'src/layouts.json': layouts,
    'src/layout.stories.jsx':
      STORIES +
      layouts.map((_, index) => `export const N${index} = { render: () => draw(layouts[${index}]) };`).join('\n'),
  }).withPackages();
  const { failed, captured } = await runJson(project, ['shoot']);
  expect([failed, captured.length]).toEqual([[], LAYOUTS + 1]);

  const out = project.path('translations-context');
  const whole = Object.fromEntries((await measure(`${out}/layout--plain/desktop`)).map(({ key, all }) => [key, all]));
  const seen = { hidden: 0, full: 0 };
  const faults = [];
  for (const story of readdirSync(out).filter((name) => name.startsWith('layout--n'))) {
    for (const frame of readdirSync(`${out}/${story}`)) {
      for (const { key, boxes, all, boxed } of await measure(`${out}/${story}/${frame}`)) {
        const isFull = all >= FULL * whole[key];
        if (all === 0 || isFull) seen[isFull ? 'full' : 'hidden']++;
        if (all === 0 && boxes.length > 0) faults.push(`${story}/${frame}: ${key} has a box, and does not show`);
        if (isFull && boxed < 0.95 * all)
          faults.push(`${story}/${frame}: ${key} shows outside ${JSON.stringify(boxes)}`);
      }
    }
  }
  expect(faults, `in ${out}`).toEqual([]);
  expect(Math.min(seen.hidden, seen.full)).toBeGreaterThan(LAYOUTS / 2);
  project.remove();
});
