// The checker's answers in the protocol's terms: lines and characters for offsets, URIs for paths.
import { join, resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import type * as Lsp from 'vscode-languageserver';
import type { Finding } from '../report/findings.js';
import type { Action, Edit } from './actions/action.js';
import type { RangeHint } from './hints.js';
import type { RangeHover } from './hover.js';
import { DiagnosticSeverity, DiagnosticTag, InlayHintKind, TextDocument } from './library.js';
import type { Span } from './open-file.js';

const CODES_PAGE = pathToFileURL(join(import.meta.dirname, '../../../docs/codes.md')).href;

/** A path as the compilers write it, or `undefined` if the URI is not that of a local file. */
export function pathOf(uri: string): string | undefined {
  try {
    return resolve(fileURLToPath(uri)).replaceAll('\\', '/');
  } catch {
    return undefined;
  }
}

export const spanOf = (document: TextDocument, { start, end }: Lsp.Range): Span => ({
  start: document.offsetAt(start),
  end: document.offsetAt(end),
});

const rangeOf = (document: TextDocument, { start, end }: Span): Lsp.Range => ({
  start: document.positionAt(start),
  end: document.positionAt(end),
});

export function toDiagnostic(document: TextDocument, finding: Finding): Lsp.Diagnostic {
  const { code, message, level, kind, evidence } = finding;
  const section = code.startsWith('TS') ? 'compiler-errors' : code.toLowerCase();
  return {
    range: rangeOf(document, finding),
    severity: level === 'error' ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning,
    source: 'ts-subrange',
    message: message.replaceAll('\n  ', '\n'),
    ...(code && { code, codeDescription: { href: `${CODES_PAGE}#${section}` } }),
    ...(kind === 'unused directive' && { tags: [DiagnosticTag.Unnecessary] }),
    ...(evidence && { data: evidence }),
  };
}

export function toHover(
  document: TextDocument,
  hover: RangeHover,
  { textDocument }: Lsp.ClientCapabilities,
): Lsp.Hover {
  const { subject, verb, range } = hover;
  const value = `${subject} ${verb} ${range}`;
  const contents: Lsp.MarkupContent = textDocument?.hover?.contentFormat?.includes('markdown')
    ? { kind: 'markdown', value: `\`\`\`text\n${value}\n\`\`\`` }
    : { kind: 'plaintext', value };
  return { contents, range: rangeOf(document, hover) };
}

export const toHint = (document: TextDocument, { position, range }: RangeHint): Lsp.InlayHint => ({
  position: document.positionAt(position),
  label: range,
  kind: InlayHintKind.Type,
  paddingLeft: true,
});

/** @returns `undefined` if the client could not apply it. */
export function toCodeAction(
  document: TextDocument,
  { title, kind, edits, rewrite, finding, isPreferred }: Action,
  { workspace }: Lsp.ClientCapabilities,
): Lsp.CodeAction | undefined {
  const changeOf = (target: TextDocument, list: readonly Edit[]): Lsp.TextDocumentEdit => ({
    textDocument: { uri: target.uri, version: target === document ? document.version : null },
    edits: list.map((edit) => ({ range: rangeOf(target, edit), newText: edit.text })),
  });
  const other =
    rewrite && TextDocument.create(pathToFileURL(rewrite.path).href, '', 0, rewrite.before ?? '');
  const change = other
    ? changeOf(other, [{ start: 0, end: other.getText().length, text: rewrite.after }])
    : changeOf(document, edits);
  const { uri } = change.textDocument;
  const { documentChanges, resourceOperations } = workspace?.workspaceEdit ?? {};
  const isNew = rewrite && rewrite.before === undefined;
  if (isNew && !resourceOperations?.includes('create')) return undefined;
  const edit: Lsp.WorkspaceEdit = isNew
    ? { documentChanges: [{ kind: 'create', uri }, change] }
    : documentChanges
      ? { documentChanges: [change] }
      : { changes: { [uri]: change.edits as Lsp.TextEdit[] } };
  return {
    title,
    kind,
    edit,
    ...(finding && { diagnostics: [toDiagnostic(document, finding)] }),
    ...(isPreferred && { isPreferred }),
  };
}
