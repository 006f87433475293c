// The `<script>` elements of a Vue or Svelte component, and edits in them.
import type { AST, SourceCode } from 'eslint';
import type { Insertion } from '../../checker/report/fixes/imports.js';
import { lineEndOf } from '../../checker/report/lines.js';
import type { Positions } from './positions.js';

/** What the two parsers' trees have of an element. */
interface Element {
  readonly type: string;
  readonly name?: unknown;
  readonly range: AST.Range;
  readonly body?: readonly Element[];
  readonly startTag: { readonly range: AST.Range; readonly attributes: readonly Attribute[] };
}

interface Attribute {
  readonly key?: { readonly name: unknown };
  readonly value?: { readonly value?: unknown } | readonly { readonly value?: unknown }[] | null;
}

function scriptsOf({ ast, parserServices }: SourceCode): Element[] {
  const services = parserServices as
    { getDocumentFragment?(): { children: Element[] } | null } | undefined;
  const elements =
    services?.getDocumentFragment?.()?.children ?? (ast.body as unknown as Element[]);
  return elements.filter(
    ({ type, name }) =>
      type === 'SvelteScriptElement' || (type === 'VElement' && name === 'script'),
  );
}

/** JavaScript has no claims, in a component or out of one. */
export const hasTypeScript = (sourceCode: SourceCode): boolean =>
  scriptsOf(sourceCode)
    .flatMap(({ startTag }) => startTag.attributes.filter(({ key }) => key?.name === 'lang'))
    .flatMap(({ value }) => value ?? [])
    .some(({ value }) => value === 'ts' || value === 'tsx' || value === 'typescript');

const isWithin = ([start, end]: AST.Range, offset: number): boolean =>
  start <= offset && offset <= end;

/** Whole import declarations go after the last import of the script, or else at its top. */
function declare(sourceCode: SourceCode, script: Element | undefined, text: string): Insertion {
  const all = script?.body ?? (sourceCode.ast.body as unknown as Element[]);
  const statements = all.filter(({ range }) => !script || isWithin(script.range, range[0]));
  const { column, line } = sourceCode.getLocFromIndex(statements[0]!.range[0]);
  const indent = /^[ \t]*/.exec(sourceCode.lines[line - 1]!.slice(0, column))![0];
  const lineEnd = lineEndOf(sourceCode.text);
  const lines = text.trim().split(/\r\n?|\n/);
  const last = statements.findLast(({ type }) => type === 'ImportDeclaration');
  const top = last?.range[1] ?? script?.startTag.range[1];
  if (top === undefined) return { position: 0, text: lines.join(lineEnd) + lineEnd };
  const rest = /^([ \t]*\/\/.*)?(?<end>[\r\n])?/.exec(sourceCode.text.slice(top))!;
  return {
    position: top + (last ? (rest[1]?.length ?? 0) : 0),
    // Code that follows on the same line must not run on from an import with no semicolon.
    text:
      lines.map((each) => lineEnd + indent + each).join('') + (rest.groups!['end'] ? '' : lineEnd),
  };
}

/**
 * The insertions that repair the code at `offset`, in the written text. Markup gets none, since it
 * may not take TypeScript.
 */
export function placeInsertions(
  sourceCode: SourceCode,
  positions: Positions,
  offset: number,
  insertions: readonly Insertion[],
): Insertion[] | undefined {
  const scripts = scriptsOf(sourceCode);
  const script = scripts.find(({ range }) => isWithin(range, offset));
  if (!script && scripts.length > 0) return undefined;
  const placed = insertions.map(({ position, text }) =>
    /^\s*import .* from /.test(text)
      ? declare(sourceCode, script, text)
      : { position: positions.exactOffsetOf(position), text },
  );
  return placed.every((each): each is Insertion => each.position !== undefined)
    ? placed
    : undefined;
}
