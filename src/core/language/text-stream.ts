import { Token, type CharStream, type Interval } from 'antlr4ng';

/**
 * Reads a string in place. ANTLR's own stream copies it into code points, which is slow, and its
 * offsets are not the string's once an emoji has gone by.
 */
export class TextStream implements CharStream {
  name = '';
  index = 0;
  readonly size: number;
  readonly #text: string;

  constructor(text: string) {
    this.#text = text;
    this.size = text.length;
  }

  LA(offset: number): number {
    const at = this.index + (offset < 0 ? offset : offset - 1);
    return at >= 0 && at < this.size ? this.#text.charCodeAt(at) : Token.EOF;
  }

  consume(): void {
    this.index++;
  }

  seek(index: number): void {
    this.index = Math.min(index, this.size);
  }

  reset(): void {
    this.index = 0;
  }

  mark(): number {
    return -1;
  }

  release(): void {}

  getSourceName(): string {
    return this.name;
  }

  getTextFromRange(start: number, stop: number): string {
    return this.#text.slice(start, stop + 1);
  }

  getTextFromInterval({ start, stop }: Interval): string {
    return this.getTextFromRange(start, stop);
  }
}
