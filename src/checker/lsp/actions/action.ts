import type { Finding } from '../../report/findings.js';
import type { Insertion } from '../../report/fixes/imports.js';
import type { Span } from '../open-file.js';

export const FIX_ALL = 'source.fixAll.ts-subrange';

export interface Edit extends Span {
  readonly text: string;
}

/** A code action, with offsets for positions. */
export interface Action {
  readonly title: string;
  readonly kind: 'quickfix' | 'refactor.rewrite' | typeof FIX_ALL;
  /** In the file that was asked about, in order. */
  readonly edits: readonly Edit[];
  /** Another file to write whole, with its present text if it exists. */
  readonly rewrite?: { readonly path: string; readonly before?: string; readonly after: string };
  /** What it mends. */
  readonly finding?: Finding;
  readonly isPreferred?: boolean;
}

/** Clients disagree on the order of insertions at one position, so those are joined. */
export function editsOf(insertions: readonly Insertion[]): Edit[] {
  const texts = new Map<number, string>();
  for (const { position, text } of insertions)
    texts.set(position, (texts.get(position) ?? '') + text);
  return [...texts].map(([start, text]) => ({ start, end: start, text }));
}
