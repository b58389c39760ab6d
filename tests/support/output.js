import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import sharp from 'sharp';
import { colorOf } from './palette.js';

export async function runJson(project, args, env) {
  const run = await project.cli([...args, '--json'], env);
  return { ...run, ...JSON.parse(run.stdout) };
}

export function readFrame(folder) {
  const read = (name) => readFileSync(path.join(folder, name));
  return {
    ...JSON.parse(read('capture.json')),
    keys: JSON.parse(read('translations.json')),
    png: read('screenshot.png'),
  };
}

/** Every file below a folder, by its relative path. */
export function filesIn(folder) {
  const files = readdirSync(folder, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
  const paths = files.map((entry) => path.join(entry.parentPath, entry.name)).sort();
  return new Map(paths.map((file) => [path.relative(folder, file), readFileSync(file)]));
}

/** The gallery and the record of the last run say when that was, and what it changed. */
export const isTimeless = (file) => file !== 'index.html' && file !== path.join('_records', 'last-shoot.json');

/** The files in which two output folders differ. Chromium's own off-by-one pixels do not count. */
export async function differences(
  left,
  right,
  isCompared = (file) => !file.startsWith('_records') && file !== 'index.html',
) {
  const [a, b] = [filesIn(left), filesIn(right)];
  const differing = [];
  for (const file of new Set([...a.keys(), ...b.keys()].filter(isCompared))) {
    const both = [a.get(file), b.get(file)];
    if (both.every(Boolean) && (both[0].equals(both[1]) || (file.endsWith('.png') && (await nearlyEqual(...both)))))
      continue;
    differing.push(file);
  }
  return differing;
}

async function nearlyEqual(...pngs) {
  const [a, b] = await Promise.all(pngs.map((png) => sharp(png).raw().toBuffer()));
  return a.length === b.length && a.every((value, index) => Math.abs(value - b[index]) <= 1);
}

export const holds = (outer, inner) =>
  outer.x <= inner.x &&
  outer.y <= inner.y &&
  outer.x + outer.width >= inner.x + inner.width &&
  outer.y + outer.height >= inner.y + inner.height;

/** The bounds of each patch of a key's colour: the truth against which boxes are checked. */
export async function paintedAreas(png, key) {
  const { data, info } = await sharp(png).removeAlpha().raw().toBuffer({ resolveWithObject: true });
  const [red, green, blue] = colorOf(key);
  const open = new Set();
  for (let at = 0; at < data.length; at += 3)
    if (data[at] === red && data[at + 1] === green && data[at + 2] === blue) open.add(at / 3);

  const areas = [];
  for (const start of open) {
    const patch = [start];
    open.delete(start);
    let [left, top, right, bottom] = [Infinity, Infinity, 0, 0];
    for (const pixel of patch) {
      const [x, y] = [pixel % info.width, Math.floor(pixel / info.width)];
      [left, top, right, bottom] = [
        Math.min(left, x),
        Math.min(top, y),
        Math.max(right, x + 1),
        Math.max(bottom, y + 1),
      ];
      // A step of two bridges the hairline that can part one line's background from the next.
      for (const step of [1, -1, info.width, -info.width, 2 * info.width, -2 * info.width])
        if (open.delete(pixel + step)) patch.push(pixel + step);
    }
    if (patch.length > 20) areas.push({ x: left, y: top, width: right - left, height: bottom - top });
  }
  // The holes of letters are patches too.
  return areas.filter((area) => !areas.some((other) => other !== area && holds(other, area)));
}

/** Whether two lists of boxes agree, edge for edge, within `slack` pixels. */
export function sameBoxes(boxes, areas, slack = 2) {
  const edges = ({ x, y, width, height }) => [x, y, x + width, y + height];
  const agree = (box, area) => edges(box).every((edge, index) => Math.abs(edge - edges(area)[index]) <= slack);
  return boxes.length === areas.length && areas.every((area) => boxes.some((box) => agree(box, area)));
}
