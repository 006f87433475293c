// The parser of a Vue or Svelte component hands the compiler a text of its own making. Messages
// quote the text that a person wrote, and count its lines.

export interface Span {
  readonly start: number;
  readonly end: number;
}

export interface Original {
  readonly text: string;
  /** Where a stretch of the compiler's text was written, unless the parser made all of it up. */
  spanOf(generated: Span): Span | undefined;
  /** The nearest place to a position of the compiler's text. */
  offsetOf(position: number): number;
}

/** By the node of the file. A file that the compiler reads as it was written has none. */
export const originals: WeakMap<object, Original> = new WeakMap();

/** Whether a node is the parser's own work, which no message or fix may name. */
export function isMadeUp(node: Span & { readonly file: object }): boolean {
  const original = originals.get(node.file);
  return !!original && !original.spanOf(node);
}

export function originalTextOf(file: object, generated: Span): string | undefined {
  const original = originals.get(file);
  const span = original?.spanOf(generated);
  return span && original!.text.slice(span.start, span.end);
}
