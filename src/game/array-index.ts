/** An index rounds to the nearest whole number, and a half to the even one. */
export function toIndex(value: number): number {
  if ((value | 0) === value) return value | 0;
  const rounded = Math.round(value);
  return (rounded - value === 0.5 && rounded % 2 !== 0 ? rounded - 1 : rounded) || 0;
}
