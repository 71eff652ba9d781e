/** Stands for ln 0, so that differences stay finite. */
export const LN_NOTHING = -1e4;

const SECTION_WIDTH = 6;
const DEEPEST_SPLIT = 8;
/**
 * A quartic's error goes with the fifth difference, which for features about 1 wide is the fourth times the step.
 * The lower differences catch a bend whose fourth happens to vanish, and the least step allows for kinks.
 */
const THIRD_DIFFERENCE_WEIGHT = 0.3;
const SECOND_DIFFERENCE_WEIGHT = 0.025;
const LEAST_STEP = 0.7;
/** The tolerance loosens from this many e-folds below a section's top, and nothing is refined past the second. */
const FAINT = 16;
const NEGLIGIBLE = 150;
const LOOSEST_TOLERANCE = 1;
const EXTRAPOLATION_BASE = 0.5;

/** A piece is its upper end, its centre, its nodes per unit, and the five coefficients of its quartic. */
const PIECE_SIZE = 8;

/**
 * The logarithm of a smooth, costly function, as quartic pieces that are halved until their differences are small.
 * Sections are sampled when first asked for, yet where the samples fall depends on the function alone:
 * so a value never depends on which others are wanted.
 */
export class AdaptiveCurve {
  private readonly sections: (number[] | undefined)[] = [];
  private readonly ends: (number | undefined)[] = [];
  private readonly count: number;

  /** Below `low` the curve goes on straight, at a slope of at least `leastSlope`. Above `high` it is −∞. */
  constructor(
    private readonly lnFunction: (x: number) => number,
    readonly low: number,
    readonly high: number,
    private readonly tolerance: number,
    private readonly leastSlope: number,
  ) {
    this.count = Math.max(1, Math.ceil((high - low) / SECTION_WIDTH - 1e-9));
  }

  at(x: number): number {
    const values = [x];
    this.replaceByValues(values);
    return values[0];
  }

  /** Replaces each abscissa by the curve's value. Fastest when they are in order. */
  replaceByValues(values: number[], start = 0, end = values.length): void {
    const { low, high } = this;
    let pieces: number[] = [];
    let piece = 0;
    let pieceLow = Infinity;
    let pieceHigh = -Infinity;
    let lowValue = NaN;
    let lowSlope = NaN;
    for (let index = start; index < end; index++) {
      const x = values[index];
      if (!(x >= pieceLow && x <= pieceHigh)) {
        if (!(x <= high)) {
          values[index] = -Infinity;
          continue;
        }
        if (x < low) {
          if (Number.isNaN(lowValue)) [lowValue, lowSlope] = this.lowEnd();
          values[index] = lowValue + lowSlope * (x - low);
          continue;
        }
        pieces = this.section(Math.min(((high - x) / SECTION_WIDTH) | 0, this.count - 1));
        piece = 0;
        while (x > pieces[piece] && piece + PIECE_SIZE < pieces.length) piece += PIECE_SIZE;
        pieceHigh = pieces[piece];
        pieceLow = 2 * pieces[piece + 1] - pieceHigh;
      }
      values[index] = quartic(pieces, piece, (x - pieces[piece + 1]) * pieces[piece + 2]);
    }
  }

  private lowEnd(): [value: number, slope: number] {
    const base = Math.min(EXTRAPOLATION_BASE, (this.high - this.low) / 2);
    const value = this.at(this.low);
    return [value, Math.max((this.at(this.low + base) - value) / base, this.leastSlope)];
  }

  private sample(x: number): number {
    const value = this.lnFunction(x);
    return value > LN_NOTHING ? value : LN_NOTHING;
  }

  private edge(index: number): number {
    return index === this.count ? this.low : this.high - index * SECTION_WIDTH;
  }

  private section(index: number): number[] {
    while (this.sections.length <= this.count) {
      this.sections.push(undefined);
      this.ends.push(undefined);
    }
    return (this.sections[index] ??= this.sampleSection(index));
  }

  private sampleSection(index: number): number[] {
    const low = this.edge(index + 1);
    const high = this.edge(index);
    const step = (high - low) / 4;
    const y = [
      (this.ends[index + 1] ??= this.sample(low)),
      this.sample(low + step),
      this.sample(low + 2 * step),
      this.sample(low + 3 * step),
      (this.ends[index] ??= this.sample(high)),
    ];
    const pieces: number[] = [];
    this.refine(pieces, low, step, y, Math.max(...y), 0);
    return pieces;
  }

  private refine(pieces: number[], low: number, step: number, y: number[], top: number, depth: number): void {
    const even = y[1] + y[3] - 2 * y[2];
    const odd = y[3] - y[1];
    const fourth = y[0] + y[4] - 2 * y[2] - 4 * even;
    const third = (y[4] - y[0]) / 2 - odd;
    const below = top - Math.max(y[0], y[1], y[2], y[3], y[4]);
    const faintness = Math.max(1, below / FAINT);
    const tolerance = Math.min(
      this.tolerance * faintness * faintness * faintness * faintness,
      LOOSEST_TOLERANCE,
    );
    const bend = THIRD_DIFFERENCE_WEIGHT * Math.abs(third) + SECOND_DIFFERENCE_WEIGHT * Math.abs(even) * step;
    const roughness = (Math.abs(fourth) * Math.max(step, LEAST_STEP) + bend * step * step) / tolerance;
    const [end, centre] = [low + 4 * step, low + 2 * step];
    if (roughness > 1 && (depth === DEEPEST_SPLIT || below > NEGLIGIBLE)) {
      // A cliff: a straight line cannot overshoot.
      pieces.push(end, centre, 1 / step, (y[0] + y[4]) / 2, (y[4] - y[0]) / 4, 0, 0, 0);
      return;
    }
    // Stirling's central-difference formula, in powers of the distance from the centre in steps.
    pieces.push(
      end,
      centre,
      1 / step,
      y[2],
      odd / 2 - third / 6,
      even / 2 - fourth / 24,
      third / 6,
      fourth / 24,
    );
    if (roughness <= 1) return;

    // New samples fade in as the roughness grows, so that the curve is continuous in the model's parameters.
    const excess = Math.min(roughness - 1, 1);
    const trust = excess * excess * (3 - 2 * excess);
    const between: number[] = [];
    for (let k = 0; k < 4; k++) {
      const guess = quartic(pieces, pieces.length - PIECE_SIZE, k - 1.5);
      between.push(guess + trust * (this.sample(low + (k + 0.5) * step) - guess));
    }
    pieces.length -= PIECE_SIZE;
    this.refine(pieces, low, step / 2, [y[0], between[0], y[1], between[1], y[2]], top, depth + 1);
    this.refine(pieces, centre, step / 2, [y[2], between[2], y[3], between[3], y[4]], top, depth + 1);
  }
}

function quartic(pieces: readonly number[], piece: number, t: number): number {
  return (
    pieces[piece + 3] +
    t * (pieces[piece + 4] + t * (pieces[piece + 5] + t * (pieces[piece + 6] + t * pieces[piece + 7])))
  );
}
