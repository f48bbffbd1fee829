import { InputError } from "../../support/errors.ts";
import { cutShort } from "../file.ts";

/** A cursor over the lines of a text, which never holds more than one of them. */
export class Lines {
  /** The one-based number of the line last read. */
  number = 0;
  readonly #text: string;
  #at = 0;

  /** Starts before the first line. */
  constructor(text: string) {
    this.#text = text;
  }

  /** The next line without its line end, or null after the last. */
  next(): string | null {
    const start = this.#at;
    if (start >= this.#text.length) return null;
    let end = this.#text.indexOf("\n", start);
    if (end < 0) end = this.#text.length;
    this.#at = end + 1;
    this.number++;
    while (end > start && this.#text.charCodeAt(end - 1) === 13) end--;
    return this.#text.slice(start, end);
  }

  /** The next line, which must be there because the text is `inside` something. */
  need(inside: string): string {
    const line = this.next();
    if (line === null) throw cutShort(`it ends inside ${inside}`);
    return line;
  }

  /** The next `length` characters, whatever they are: a binary block `inside` something. */
  take(length: number, inside: string): string {
    if (!(length >= 0 && this.#at + length <= this.#text.length)) throw cutShort(`it ends inside ${inside}`);
    return this.#text.slice(this.#at, this.#at += length);
  }

  /** A fault on the line last read. */
  fault(message: string): InputError {
    return new InputError(`line ${this.number}: ${message}`);
  }
}
