import { digest } from '../digest.js';

/**
 * A user's name as snapshots store it. An e-mail address keeps its local part, and a digest of the
 * whole address takes the place of the rest: `anita@example.com` is `anita~` and ten hex digits.
 * Any other name is unchanged, so this can be applied to both sides of a comparison.
 */
export function storedUserName(name: string): string {
  const at = name.indexOf('@');
  if (at < 1 || !/^[^\s.]+\.\S+$/.test(name.slice(at + 1))) return name;
  return `${name.slice(0, at)}~${digest(name.toLowerCase()).slice(0, 10)}`;
}

/** Whether a stored name, or a tag's value, hides an e-mail address. */
export function hidesAddress(text: string): boolean {
  return text.includes('~') && /~[0-9a-f]{10}(?![^\s,;<>()"])/.test(text);
}

/** A tag's value as snapshots store it. */
export function storedText(text: string): string {
  return text.replace(/[^\s,;<>()"]+/g, storedUserName);
}
