export type Curve = (x: number) => number;

// Five-point Gauss-Legendre.
const NODES = [-0.906179845938664, -0.5384693101056831, 0, 0.5384693101056831, 0.906179845938664];
const WEIGHTS = [
  0.23692688505618908,
  0.47862867049936647,
  128 / 225,
  0.47862867049936647,
  0.23692688505618908,
];
const TOLERANCE = 1e-4;
const WIDEST_PANEL = 2;
const DEEPEST = 16;
/** Near the smallest double, rounding would keep the refinement going. */
const NEGLIGIBLE = 1e-280;

function panel(f: Curve, from: number, to: number): number {
  const half = (to - from) / 2;
  let sum = 0;
  for (let i = 0; i < NODES.length; i++) {
    const x = Math.exp(from + half * (1 + NODES[i]));
    sum += WEIGHTS[i] * x * f(x);
  }
  return sum * half;
}

function refine(f: Curve, from: number, to: number, whole: number, allowed: number, depth: number): number {
  const middle = (from + to) / 2;
  const [left, right] = [panel(f, from, middle), panel(f, middle, to)];
  const error = Math.abs(left + right - whole);
  if (!(error > Math.max(allowed, TOLERANCE * Math.abs(left + right))) || depth === DEEPEST)
    return left + right;
  return refine(f, from, middle, left, allowed, depth + 1) + refine(f, middle, to, right, allowed, depth + 1);
}

/** ∫ f dx over positive x, adaptive in ln x. `kinks` are the places where f is not smooth. */
export function integrate(f: Curve, from: number, to: number, kinks: readonly number[] = []): number {
  if (!(to > from)) return 0;
  const [start, end] = [Math.log(from), Math.log(to)];
  const count = Math.ceil((end - start) / WIDEST_PANEL);
  const edges = Array.from({ length: count + 1 }, (_, i) => start + ((end - start) * i) / count)
    .concat(kinks.filter((x) => x > from && x < to).map(Math.log))
    .sort((a, b) => a - b);
  const first = edges.slice(1).map((edge, i) => panel(f, edges[i], edge));
  const allowed = NEGLIGIBLE + TOLERANCE * first.reduce((sum, part) => sum + Math.abs(part), 0);
  return first.reduce(
    (sum, part, i) =>
      sum + (Math.abs(part) <= 0.01 * allowed ? part : refine(f, edges[i], edges[i + 1], part, allowed, 0)),
    0,
  );
}

/** f on [from, to], sampled when first needed and interpolated in logarithms; zero outside. */
export function tabulate(f: Curve, from: number, to: number, perDecade = 60): Curve {
  const count = Math.ceil(perDecade * Math.log10(to / from));
  const step = Math.log(to / from) / count;
  const logs = new Float64Array(count + 2).fill(NaN);
  const sample = (i: number): number =>
    Number.isNaN(logs[i]) ? (logs[i] = Math.log(f(from * Math.exp(i * step)))) : logs[i];
  return (x) => {
    if (!(x >= from && x <= to)) return 0;
    const position = Math.log(x / from) / step;
    const i = Math.min(Math.floor(position), count - 1);
    const [low, high] = [sample(i), sample(i + 1)];
    return Number.isFinite(low + high) ? Math.exp(low + (high - low) * (position - i)) : 0;
  };
}
