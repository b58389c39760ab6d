/** Finds how many characters fit where few do, by trying longer texts in the page. */
import { Geometry } from '../layout/geometry.ts';
import { offsetsIn, type Piece } from '../text/page-text.ts';
import { Bounds } from './bounds.ts';
import { lengthInTranslation } from './pseudo.ts';
import { linesOfText, type Measurement } from './measurement.ts';

/** A message's place, filled with its own words over and over. */
class Filling {
  readonly length: number;
  private readonly piece: Piece;
  private readonly text: string;
  private readonly from: number;
  private readonly to: number;
  private filler: string;

  constructor(readonly sight: Measurement) {
    [this.piece] = sight.pieces;
    [this.from, this.to] = offsetsIn(this.piece, sight.occurrence);
    this.text = this.filler = this.piece.raw.slice(this.from, this.to);
    this.length = this.text.length;
  }

  fill(length = this.length): this {
    // A space at the end would take no room.
    this.filler = ''.padEnd(length, `${this.text} `).replace(/\s$/, 'n');
    const {
      piece,
      sight: { field },
    } = this;
    if (!field && typeof piece.source !== 'string') piece.source.data = this.whole;
    return this;
  }

  /** Another message in the same text node may have been filled since. */
  get isInPlace(): boolean {
    const { source } = this.piece;
    return typeof source === 'string' || source.data === this.whole;
  }

  fits(geometry = new Geometry(), bounds = new Bounds(geometry)): boolean {
    const {
      piece,
      sight: { field },
    } = this;
    if (field || typeof piece.source === 'string') return field?.fits(this.whole) ?? true;
    const lines = linesOfText(piece.source, this.from, this.from + this.filler.length, geometry);
    return !bounds.faultOfLines(lines.map((rect) => ({ element: piece.element, rect })));
  }

  private get whole(): string {
    const { raw } = this.piece;
    return raw.slice(0, this.from) + this.filler + raw.slice(this.to);
  }
}

/** By label, for the messages that fit now and would not at the length of a long translation. */
export function measureRooms(measurements: Measurement[]): Map<string, number> {
  // A select or a button takes the width of its text unless its style says otherwise, which a canvas cannot tell.
  const fillings = measurements
    .filter(({ pieces, fault, field }) => pieces.length === 1 && !fault && field?.kind !== 'clipped')
    .map((sight) => new Filling(sight));
  // One layout with all of them long rules out nearly all.
  for (const filling of fillings) filling.fill(lengthInTranslation(filling.length));
  const geometry = new Geometry();
  const bounds = new Bounds(geometry);
  const suspects = fillings.filter((filling) => !filling.isInPlace || !filling.fits(geometry, bounds));
  for (const filling of fillings) filling.fill();

  const rooms = new Map<string, number>();
  for (const filling of suspects) {
    let [fitting, tooLong] = [filling.length, lengthInTranslation(filling.length)];
    if (!filling.fill(tooLong).fits()) {
      while (tooLong - fitting > 1) {
        const length = (fitting + tooLong) >> 1;
        if (filling.fill(length).fits()) fitting = length;
        else tooLong = length;
      }
      rooms.set(filling.sight.label, fitting);
    }
    filling.fill();
  }
  return rooms;
}
