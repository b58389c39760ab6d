import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { Bands } from '../../decorators/layout/bands.ts';
import { overlaps } from '../../decorators/layout/rect.ts';

const edge = fc.oneof(
  { weight: 8, arbitrary: fc.integer({ min: -200, max: 400 }) },
  fc.double({ min: -1e4, max: 1e4, noNaN: true }),
  fc.constantFrom(-Infinity, Infinity, 0, 64, 128),
);
// Some are upside down, as a thin line is once it has been shrunk.
const rect = fc.record({ left: fc.constantFrom(0, 50), right: fc.constantFrom(40, 90), top: edge, bottom: edge });

test('the bands find each thing that overlaps a place, and no other', async () => {
  const property = fc.property(fc.array(fc.record({ rect })), rect, (things, place) => {
    const bands = new Bands(things);
    for (const thing of things) expect(bands.someIn(place, (one) => one === thing)).toBe(overlaps(thing.rect, place));
  });
  await fc.assert(property, { seed: 1, numRuns: 2000 });
});
