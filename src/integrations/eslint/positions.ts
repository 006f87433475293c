// From the text that a component's parser gave the compiler back to the text that ESLint has. The
// parser says which node of its tree is which of the compiler's, and that is all that this uses.
import type { Rule, SourceCode } from 'eslint';
import type ts from 'typescript';
import type { Original, Span } from '../../checker/compiler/originals.js';

export interface NodeMap {
  get(node: object): ts.Node | undefined;
}

/** A stretch of the compiler's text that stands `shift` characters further on in ESLint's. */
interface Copy extends Span {
  readonly shift: number;
}

function pairsIn(sourceCode: SourceCode, nodes: NodeMap): [generated: Span, written: Span][] {
  const pairs: [Span, Span][] = [];
  const pending: unknown[] = [sourceCode.ast];
  while (pending.length > 0) {
    const node = pending.pop() as (Rule.Node & Record<string, unknown>) | null | undefined;
    if (!node) continue;
    const native = node.type === 'Program' ? undefined : nodes.get(node);
    const [start, end] = node.range!;
    if (native)
      pairs.push([
        { start: native.getStart(), end: native.end },
        { start, end },
      ]);
    for (const key of sourceCode.visitorKeys[node.type] ?? [])
      for (const child of [node[key]].flat()) pending.push(child);
  }
  return pairs;
}

const covers = (outer: Span, inner: Span): boolean =>
  outer.start <= inner.start && inner.end <= outer.end;

export class Positions implements Original {
  readonly text: string;
  /** The nodes that have the same text in both, in the compiler's order. */
  readonly #nodes: Copy[] = [];
  /** Those with all that is the same around them, such as comments and parentheses. */
  readonly #copies: Copy[] = [];
  /** The ends of the nodes that the parser has put code into, where it has left those alone. */
  readonly #starts = new Map<number, number>();
  readonly #ends = new Map<number, number>();

  constructor(sourceCode: SourceCode, nodes: NodeMap, generated: string) {
    const { text } = sourceCode;
    this.text = text;
    for (const [from, to] of pairsIn(sourceCode, nodes)) {
      const [made, written] = [generated.slice(from.start, from.end), text.slice(to.start, to.end)];
      if (made && made === written) this.#nodes.push({ ...from, shift: to.start - from.start });
      else {
        if (made[0] === written[0]) this.#starts.set(from.start, to.start);
        if (made.at(-1) === written.at(-1)) this.#ends.set(from.end, to.end);
      }
    }
    this.#nodes.sort((a, b) => a.start - b.start || b.end - a.end);
    for (const node of this.#nodes) {
      const last = this.#copies.at(-1);
      if (last?.shift === node.shift && covers(last, node)) continue;
      let { start, end } = node;
      while (start > 0 && generated[start - 1] === text[start - 1 + node.shift]) start--;
      while (end < generated.length && generated[end] === text[end + node.shift]) end++;
      this.#copies.push({ start, end, shift: node.shift });
    }
  }

  #shiftOf(span: Span): number | undefined {
    const isAround = (copy: Copy): boolean => covers(copy, span);
    return (this.#nodes.find(isAround) ?? this.#copies.find(isAround))?.shift;
  }

  /** The very same place, as an edit needs it. */
  exactOffsetOf(position: number): number | undefined {
    const shift = this.#shiftOf({ start: position, end: position });
    return shift === undefined
      ? (this.#starts.get(position) ?? this.#ends.get(position))
      : position + shift;
  }

  offsetOf(position: number): number {
    const next = this.#nodes.find(({ start }) => start >= position);
    return this.exactOffsetOf(position) ?? (next ? next.start + next.shift : this.text.length);
  }

  spanOf({ start, end }: Span): Span | undefined {
    const shift = this.#shiftOf({ start, end });
    if (shift !== undefined) return { start: start + shift, end: end + shift };
    const inside = this.#nodes.filter((node) => covers({ start, end }, node));
    if (inside.length === 0) return undefined;
    return {
      start: this.#starts.get(start) ?? Math.min(...inside.map((each) => each.start + each.shift)),
      end: this.#ends.get(end) ?? Math.max(...inside.map((each) => each.end + each.shift)),
    };
  }
}
