/** Random cards with one long translation, and what the pixels say of each. The product knows nothing of these colours. */
import { readFileSync } from 'node:fs';
import * as fc from 'fast-check';
import sharp from 'sharp';

export const VIEWPORT = { width: 400, height: 480 };

const font = readFileSync(
  new URL(import.meta.resolve('@fontsource/arimo/files/arimo-latin-400-normal.woff2')),
  'base64',
);
export const FONT = `<style>@font-face { font-family: Arimo; src: url(data:font/woff2;base64,${font}) }</style>`;

const one = fc.constantFrom;
const px = (min, max) => fc.integer({ min, max });
const maybe = (arbitrary) => fc.oneof(fc.constant(''), arbitrary);
const css = (...parts) => fc.tuple(...parts).map((all) => all.filter(Boolean).join(';'));
const width = (min, max) => px(min, max).map((size) => `width:${size}px`);

const NO_WRAP = 'white-space:nowrap';
const textStyle = css(
  one(
    '',
    '',
    NO_WRAP,
    `${NO_WRAP};overflow:hidden`,
    `${NO_WRAP};overflow:hidden;text-overflow:ellipsis`,
    'display:-webkit-box;-webkit-box-orient:vertical;-webkit-line-clamp:2;overflow:hidden',
    'overflow-wrap:anywhere',
  ),
  one('', '', 'flex:none', 'flex:1;min-width:0'),
);
const buttonStyle = css(
  one('', NO_WRAP, NO_WRAP),
  one('', '', 'flex:none', 'height:30px'),
  one('', '', '', 'width:110px'),
);
const leaf = fc.oneof(
  { weight: 3, arbitrary: fc.record({ text: fc.constant(true), style: textStyle }) },
  { weight: 2, arbitrary: fc.record({ text: fc.constant(true), isBox: fc.constant(true), style: buttonStyle }) },
  fc.record({ isIcon: fc.constant(true) }),
);
const groupStyle = css(
  one(
    'display:flex',
    'display:flex;flex-wrap:wrap',
    'display:flex;justify-content:flex-end',
    'display:flex;justify-content:space-between',
    'display:grid',
    'display:grid;justify-items:start',
    'display:grid;grid-template-columns:1fr auto',
    'display:grid;grid-template-columns:90px 1fr',
  ),
  fc.constant('gap:8px;align-items:start'),
  one('', '', '', 'overflow:hidden'),
);
const group = (child) => fc.record({ style: groupStyle, children: fc.array(child, { minLength: 1, maxLength: 3 }) });
/** A bar across the top, or a corner, for which the card keeps room. */
const overlay = fc.record({
  place: one(
    { style: 'inset:0 0 auto;padding:4px', room: 'padding-top:46px' },
    { style: 'top:8px;inset-inline-end:8px', room: 'padding-inline-end:90px' },
  ),
  child: fc.oneof(leaf, group(leaf)),
});
const card = fc.record({
  style: css(width(200, 360), one('', '', 'overflow:hidden', 'direction:rtl'), maybe(one('', 'height:110px'))),
  content: group(fc.oneof(leaf, group(leaf))),
  overlay: fc.oneof(fc.constant(undefined), fc.constant(undefined), overlay),
  chosen: fc.nat(99),
  long: fc.array(one('und', 'Konto', 'wieder', 'Einstellung', 'Benachrichtigung'), { minLength: 1, maxLength: 4 }),
});

/** Each has `texts` in both languages, of which only the one at `long` grows, and `html` with `{0}` for the first. */
export const sampleLayouts = async (seed, numRuns) =>
  (await fc.sample(card, { seed, numRuns, unbiased: true })).map(build).filter(({ texts }) => texts.length > 0);

function build({ style, content, overlay, chosen, long }) {
  /** For each text and box, the box that it is in. */
  const holders = { texts: [], boxes: [undefined] };
  const box = (tag, style, holder, inside = () => '') => {
    const index = holders.boxes.push(holder) - 1;
    return `<${tag} style="${style};border:2px solid var(--box-${index}, #888);box-sizing:border-box">${inside(index)}</${tag}>`;
  };
  const draw = ({ text, isBox, isIcon, style, children }, holder) => {
    const words = (within) => `{${holders.texts.push(within) - 1}}`;
    if (isIcon) return box('svg', 'width:20px;height:20px;flex:none', holder);
    if (isBox) return box('div', `${style};padding:4px 8px;background:#fff`, holder, words);
    return `<div style="${style}">${text ? words(holder) : children.map((child) => draw(child, holder)).join('')}</div>`;
  };
  const inCard = draw(content, 0);
  const over =
    overlay &&
    box('div', `position:absolute;background:#fff;${overlay.place.style}`, 0, (own) => draw(overlay.child, own));
  const html = `<div style="font:15px/20px Arimo;position:relative;margin:0 20px;padding:12px;box-sizing:border-box;${style};${overlay?.place.room ?? ''};border:2px solid var(--box-0, #888)">${inCard}${over ?? ''}</div>`;
  const index = chosen % holders.texts.length;
  // The others are translated too, to the same letters, so that there is someone else to blame.
  const texts = holders.texts.map((_, at) => ({
    en: 'Send it',
    de: at === index ? `Send ${long.join(' ')}` : 'Sned it',
  }));
  return { html, texts, long: index, holders };
}

const WORDS = 5;
/** Red numbers the thing, and green and blue say that it is one: no blend with white has them. */
const colourOf = (number, isBox) => `rgb(${number} ${isBox ? '0 255' : '255 0'})`;
const painted = (text, index) =>
  text
    .split(' ')
    .map((word, at) => `<span style="color:transparent;background:${colourOf(index * WORDS + at)}">${word}</span>`)
    .join(' ');

/** By number, how many pixels each word and each box's border has in a cell, and their bounds. */
function paintIn({ data, info }, column, row) {
  const found = { words: [], boxes: [] };
  for (let y = 0; y < VIEWPORT.height; y++)
    for (let x = 0; x < VIEWPORT.width; x++) {
      const at = 3 * ((row * VIEWPORT.height + y) * info.width + column * VIEWPORT.width + x);
      if (data[at + 1] + data[at + 2] !== 255 || data[at + 1] % 255 !== 0) continue;
      const paint = ((data[at + 1] ? found.words : found.boxes)[data[at]] ??= { area: 0, left: x, right: x, top: y });
      Object.assign(paint, {
        area: paint.area + 1,
        left: Math.min(paint.left, x),
        right: Math.max(paint.right, x),
        bottom: y,
      });
    }
  return found;
}

/** In pixels across: how much of a word is lost, or how far anything leaves its box. A broken word counts as much. */
function damageIn({ words, boxes }, whole, { holders }) {
  const beyond = (inner, outer) =>
    inner && outer
      ? Math.max(outer.left - inner.left, inner.right - outer.right, outer.top - inner.top, inner.bottom - outer.bottom)
      : 0;
  const ofWords = whole.words.flatMap((alone, number) => {
    const [shown, height] = [words[number], alone.bottom - alone.top + 1];
    const isBroken = shown && shown.bottom - shown.top > 1.5 * height;
    // A word may be a pixel narrower where it begins between two.
    const lost = (alone.area - (shown?.area ?? 0)) / height - 1;
    return [lost, isBroken ? Infinity : 0, beyond(shown, boxes[holders.texts[Math.floor(number / WORDS)]])];
  });
  const isCut = (box) => !box || box.area < 4 * (box.right - box.left + box.bottom - box.top) - 16;
  const ofBoxes = holders.boxes.map((holder, index) =>
    isCut(boxes[index]) ? UNCLEAR : beyond(boxes[index], boxes[holder]),
  );
  return Math.max(...ofWords, ...ofBoxes);
}

/** Less than a letter's width is neither harm nor none. Nor is a gap in a border. */
const HARM = 8;
const UNCLEAR = 1;
const ROWS = 20;

/** For each layout: `harmful`, `harmless`, `unclear`, or `unsound` if it is damaged in the source too. */
export async function judgeByPixels(page, layouts) {
  const verdicts = [];
  const variables = Array.from({ length: 40 }, (_, index) => `--box-${index}:${colourOf(index, true)}`).join(';');
  const cell = (html) =>
    `<div style="width:${VIEWPORT.width}px;height:${VIEWPORT.height}px;overflow:hidden"><div style="padding-top:20px">${html}</div></div>`;
  await page.setViewportSize({ width: 4 * VIEWPORT.width, height: ROWS * VIEWPORT.height });
  for (let start = 0; start < layouts.length; start += ROWS) {
    const batch = layouts.slice(start, start + ROWS);
    const cells = batch.flatMap(({ html, texts }) =>
      ['en', 'de'].flatMap((language) => [
        html.replace(/\{(\d+)\}/g, (_, index) => painted(texts[index][language], Number(index))),
        `<div style="font:15px/20px Arimo">${texts.map((text, index) => painted(text[language], index)).join('<br>')}</div>`,
      ]),
    );
    await page.setContent(
      `<!doctype html>${FONT}<body style="margin:0;display:flex;flex-wrap:wrap;${variables}">${cells.map(cell).join('')}`,
    );
    await page.evaluate(() => document.fonts.ready);
    const bitmap = await sharp(await page.screenshot())
      .removeAlpha()
      .raw()
      .toBuffer({ resolveWithObject: true });
    for (const [row, layout] of batch.entries()) {
      const [before, after] = [0, 2].map((column) =>
        damageIn(paintIn(bitmap, column, row), paintIn(bitmap, column + 1, row), layout),
      );
      verdicts.push(before > 0 ? 'unsound' : after >= HARM ? 'harmful' : after > 0 ? 'unclear' : 'harmless');
    }
  }
  return verdicts;
}
