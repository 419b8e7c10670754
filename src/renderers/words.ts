/** `1,240`, the same in every locale. */
export function number(value: number): string {
  const [whole = '', fraction] = String(Math.round(value * 100) / 100).split('.');
  const grouped = whole.replace(/\B(?=(\d{3})+$)/g, ',');
  return fraction === undefined ? grouped : `${grouped}.${fraction}`;
}

export function signed(value: number): string {
  return `${value < 0 ? '−' : '+'}${number(Math.abs(value))}`;
}

/** `1 finding`, `2 findings`, `3 policies` */
export function count(amount: number, noun: string): string {
  const plural = /[^aeiou]y$/.test(noun) ? `${noun.slice(0, -1)}ies` : `${noun}s`;
  return `${number(amount)} ${amount === 1 ? noun : plural}`;
}

export function capitalise(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** `2 pass, 1 fails`, leaving out whatever counts zero. */
export function tally(counts: [amount: number, label: string][]): string {
  return counts
    .filter(([amount]) => amount > 0)
    .map(([amount, label]) => `${number(amount)} ${label}`)
    .join(', ');
}
