import { parameter, type ParameterSpec, type Values } from './parameter-spec';

/** ln n(γ) up to a constant, as a function of ln γ. */
export type LnShape = (lnGamma: number) => number;

export interface Distribution {
  label: string;
  formula: string;
  parameters: readonly ParameterSpec[];
  lnShape(values: Values): LnShape;
  /** The parameters at whose Lorentz factor the shape is not smooth. */
  knots?: readonly string[];
}

function slope(name: string, type: string, label: string, help: string, value: number): ParameterSpec {
  const range = { min: -10, max: 10, scale: 'linear', slider: [0, 6] } as const;
  return parameter({ name, type, label, help, group: 'Particles', default: value, ...range });
}

function turnOver(name: string, label: string, help: string, value = 1e4): ParameterSpec {
  const range = { min: 1, max: 1e15, quantity: 'lorentz-factor', slider: [1, 1e11] } as const;
  return parameter({
    name,
    type: 'turn-over-energy',
    label,
    help,
    group: 'Particles',
    default: value,
    ...range,
  });
}

const p = slope('p', 'LE_spectral_slope', 'Index', 'n falls as γ^−p below any break or cut-off.', 2);
const p1 = slope(
  'p_1',
  'HE_spectral_slope',
  'Index above the break',
  'n falls as γ^−p_1 above gamma_break.',
  3.5,
);
const s = slope('s', 'LE_spectral_slope', 'Index', 'n falls as γ^−s at gamma0_log_parab.', 2);
const cut = turnOver('gamma_cut', 'Cut-off', 'Lorentz factor above which n falls exponentially.');
const gammaBreak = turnOver(
  'gamma_break',
  'Break',
  'Lorentz factor at which the index changes from p to p_1.',
);
const pivot = turnOver(
  'gamma0_log_parab',
  'Pivot',
  'Lorentz factor at which the log-parabola has the index s.',
);
const peak = turnOver('gamma_p', 'Peak', 'Lorentz factor at which n is largest.');
const curvature = { type: 'spectral_curvature', group: 'Particles', scale: 'linear' } as const;
const a = parameter({
  ...curvature,
  name: 'a',
  label: 'Cut-off sharpness',
  help: 'Exponent of the cut-off: 1 is exponential, larger is sharper.',
  max: 100,
  default: 1,
  slider: [0.2, 5],
});
const r = parameter({
  ...curvature,
  name: 'r',
  label: 'Curvature',
  help: 'The index grows by 2r for each decade in γ.',
  min: -15,
  max: 15,
  default: 0.4,
  slider: [0, 3],
});

/** Past this exponent the cut-off goes on linearly: n is zero either way, and its logarithm stays finite. */
const LARGEST_EXPONENT = 200;

/** −xᵃ/a, less the constant 1/a so that a = 0 has its limit. */
function lnCutOff(gammaCut: number, sharpness: number): LnShape {
  const lnCut = Math.log(gammaCut);
  return (lnGamma) => {
    const exponent = sharpness * (lnGamma - lnCut);
    if (Math.abs(exponent) < 1e-6) return lnCut - lnGamma;
    const excess = Math.max(0, exponent - LARGEST_EXPONENT);
    return (1 - Math.exp(exponent - excess) * (1 + excess)) / sharpness;
  };
}

function lnBroken(values: Values): LnShape {
  const { p: below, p_1: above } = values;
  const lnBreak = Math.log(values.gamma_break);
  return (lnGamma) => (lnGamma < lnBreak ? below : above) * (lnBreak - lnGamma);
}

function lnParabola(gamma0: number, index: number, curvatureBelow: number, curvatureAbove: number): LnShape {
  const lnPivot = Math.log(gamma0);
  return (lnGamma) => {
    const lnX = lnGamma - lnPivot;
    return -(index + (lnX < 0 ? curvatureBelow : curvatureAbove) * lnX * Math.LOG10E) * lnX;
  };
}

function lnCutPowerLaw(index: number, gammaCut: number, sharpness: number): LnShape {
  const cutOff = lnCutOff(gammaCut, sharpness);
  return (lnGamma) => cutOff(lnGamma) - index * lnGamma;
}

/** JetSeT's names and shapes; `bknc` is ours. The editor, the validation and the engine all follow this list. */
export const DISTRIBUTIONS: Readonly<Record<string, Distribution>> = {
  pl: {
    label: 'Power law',
    formula: 'γ^−p',
    parameters: [p],
    lnShape:
      ({ p: index }) =>
      (lnGamma) =>
        -index * lnGamma,
  },
  plc: {
    label: 'Power law with exponential cut-off',
    formula: 'γ^−p exp(−γ/gamma_cut)',
    parameters: [cut, p],
    lnShape: (values) => lnCutPowerLaw(values.p, values.gamma_cut, 1),
  },
  superexp: {
    label: 'Power law with super-exponential cut-off',
    formula: 'γ^−p exp(−(γ/gamma_cut)^a / a)',
    parameters: [cut, p, a],
    lnShape: (values) => lnCutPowerLaw(values.p, values.gamma_cut, values.a),
  },
  bkn: {
    label: 'Broken power law',
    formula: 'γ^−p below gamma_break, γ^−p_1 above',
    parameters: [gammaBreak, { ...p, default: 2.5 }, p1],
    lnShape: lnBroken,
    knots: ['gamma_break'],
  },
  bknc: {
    label: 'Broken power law with cut-off',
    formula: 'γ^−p below gamma_break, γ^−p_1 above, times exp(−(γ/gamma_cut)^a / a)',
    parameters: [gammaBreak, { ...cut, default: 1e5 }, { ...p, default: 2.5 }, p1, a],
    lnShape: (values) => {
      const broken = lnBroken(values);
      const cutOff = lnCutOff(values.gamma_cut, values.a);
      return (lnGamma) => broken(lnGamma) + cutOff(lnGamma);
    },
    knots: ['gamma_break'],
  },
  lp: {
    label: 'Log-parabola',
    formula: 'x^−(s + r log10 x), x = γ/gamma0_log_parab',
    parameters: [pivot, s, r],
    lnShape: (values) => lnParabola(values.gamma0_log_parab, values.s, values.r, values.r),
  },
  lppl: {
    label: 'Log-parabola with a power law below',
    formula: 'x^−s below x = γ/gamma0_log_parab = 1, x^−(s + r log10 x) above',
    parameters: [pivot, s, r],
    lnShape: (values) => lnParabola(values.gamma0_log_parab, values.s, 0, values.r),
    knots: ['gamma0_log_parab'],
  },
  lpep: {
    label: 'Log-parabola by its peak',
    formula: '10^(−r log10²(γ/gamma_p))',
    parameters: [peak, r],
    lnShape: (values) => lnParabola(values.gamma_p, 0, values.r, values.r),
  },
};

/** Shapes that the user supplies. */
const CUSTOM_DISTRIBUTIONS = {
  expression: { label: 'Expression', formula: 'Any formula in gamma, with parameters of your own' },
  table: { label: 'Table', formula: 'Points (γ, n), interpolated in logarithms' },
} as const;

/** The variable of a custom expression. */
export const EXPRESSION_VARIABLE = 'gamma';

/** Every choice of `emitters.distribution`, for a menu. */
export const DISTRIBUTION_CHOICES: readonly { name: string; label: string; formula: string }[] =
  Object.entries({
    ...DISTRIBUTIONS,
    ...CUSTOM_DISTRIBUTIONS,
  }).map(([name, { label, formula }]) => ({ name, label, formula }));
