import { fail, numberIn, textIn, valuesIn } from '../values/apply.js';
import { number, type Value } from '../values/value.js';
import type { Functions } from './types.js';

export const NUMBERS: Functions = {
  abs: ([value]) => number(Math.abs(numberIn(value))),
  ceil: ([value]) => number(Math.ceil(numberIn(value))),
  floor: ([value]) => number(Math.floor(numberIn(value))),
  signum: ([value]) => number(Math.sign(numberIn(value))),
  pow: ([base, power]) => finite(numberIn(base) ** numberIn(power)),
  log: ([value, base]) => finite(Math.log(numberIn(value)) / Math.log(numberIn(base))),
  min: (args) => fold(args, Math.min),
  max: (args) => fold(args, Math.max),
  sum: ([value]) => fold(valuesIn(value), (a, b) => a + b),
  parseint: ([value, base]) => {
    const [text, radix] = [textIn(value), numberIn(base)];
    const isValid = [...text.replace(/^[+-]/, '')].every((digit) => !isNaN(parseInt(digit, radix)));
    return finite(isValid ? parseInt(text, radix) : NaN);
  },
};

function fold(values: Value[], join: (a: number, b: number) => number): Value {
  if (values.length === 0) fail('there is no number');
  return finite(values.map(numberIn).reduce((a, b) => join(a, b)));
}

export function finite(result: number): Value {
  return Number.isFinite(result) ? number(result) : fail('the result is no finite number');
}
