import { show } from './show.js';

/**
 * Text that cannot be read exactly. The message gives the cause and the position.
 *
 * @example
 * ```ts
 * import { ParseError, Port } from 'ts-subrange';
 *
 * try {
 *   Port.fromString('12px');
 * } catch (error) {
 *   if (error instanceof ParseError) error.position; // 2
 * }
 * ```
 */
export class ParseError extends SyntaxError {
  /** The whole input. */
  declare readonly text: string;
  /** Where the fault lies, as an index into `text`. */
  declare readonly position: number;

  constructor(cause: string, text: string, position: number) {
    super(`${cause} at position ${position} of ${show(text)}`);
    Object.assign(this, { name: 'ParseError', text, position });
  }
}
