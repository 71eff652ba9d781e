import type { Estimate } from '../../shared/fit/result';
import { typesetNumber } from '../ui/typeset';

export interface EstimateText {
  value: string;
  /** Null where the data set no limit. */
  errors: { below: string; above: string } | null;
  /** The power of ten that the value and its errors share. */
  exponent?: string;
}

const MOST_DECIMALS = 6;

/** Rounds a value and its errors alike, to two figures of the smaller error. */
export function estimateText({ value, err_lo, err_hi }: Estimate): EstimateText {
  const { mantissa, exponent } = typesetNumber(value, 4);
  if (err_lo === null || err_hi === null) return { value: mantissa, errors: null, exponent };
  const factor = 10 ** Number(exponent?.replace('−', '-') ?? 0);
  const smaller = Math.min(err_lo || Infinity, err_hi || Infinity) / factor;
  const decimals =
    smaller < Infinity ? Math.min(MOST_DECIMALS, Math.max(0, 1 - Math.floor(Math.log10(smaller)))) : 3;
  const text = (amount: number): string => {
    const scaled = amount / factor;
    return (Math.abs(scaled) < 1e5 ? scaled.toFixed(decimals) : scaled.toExponential(1)).replace('-', '−');
  };
  return { value: text(value), errors: { below: text(err_lo), above: text(err_hi) }, exponent };
}
