const DIGITS = 6;

/** Six significant digits, like C's `%g`. */
export function printNumber(value: number): string {
  if ((value | 0) === value && value < 1e6 && value > -1e6) return Object.is(value, -0) ? "-0" : `${value}`;
  if (!Number.isFinite(value)) return Number.isNaN(value) ? "nan" : value > 0 ? "inf" : "-inf";
  const rounded = roundedExponential(value);
  const [mantissa, power] = rounded.split("e").map(Number);
  if (power >= -4 && power < DIGITS) return `${Number(rounded)}`;
  return `${mantissa}e${power < 0 ? "-" : "+"}${`${Math.abs(power)}`.padStart(2, "0")}`;
}

/** C rounds an exact half to the even digit, where JavaScript rounds it up. */
function roundedExponential(value: number): string {
  const longer = value.toExponential(DIGITS);
  const isHalfAfterEven = /[02468]5e/.test(longer) && Number(longer) === value;
  return isHalfAfterEven ? longer.replace("5e", "e") : value.toExponential(DIGITS - 1);
}

export function printFixed(value: number, decimals: number): string {
  if (!Number.isFinite(value)) return printNumber(value);
  if (Math.abs(value) < 1e21) return value.toFixed(decimals);
  return `${BigInt(value)}${(0).toFixed(decimals).slice(1)}`;
}

/** With the fewest digits that tell this 32-bit float from every other. */
export function printExactly(value: number): string {
  let digits = DIGITS;
  while (digits < 9 && Math.fround(Number(value.toPrecision(digits))) !== value) digits++;
  return `${Number.isInteger(value) && Math.abs(value) < 2 ** 53 ? value : Number(value.toPrecision(digits))}`;
}
