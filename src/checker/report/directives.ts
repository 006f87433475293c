// `// ts-subrange-expect-error: reason` accepts one claim on the next line of code, or on its own.
import type { Node } from '../compiler/node.js';
import { isStringLiteral, nodeAt } from '../compiler/syntax.js';
import { CODES, isImplicit, type Finding } from './findings.js';
import { linesOf } from './lines.js';

const DIRECTIVE = /(\/\/|\/\*+)[ \t]*ts-subrange-expect-error\b(.*)/g;

/** The rest of a comment's line, and the blank lines and line comments after it. */
const FILLER = /.*(?:\s*\/\/.*)*\s*/y;

interface Directive {
  readonly start: number;
  readonly end: number;
  readonly hasReason: boolean;
  /** The line that it speaks of. */
  readonly line: number;
}

const isText = (node: Node): boolean =>
  isStringLiteral(node) ||
  node.is('RegularExpressionLiteral', 'TemplateHead', 'TemplateMiddle', 'TemplateTail', 'JsxText');

function directivesIn(file: Node): Directive[] {
  const { text } = file;
  return [...text.matchAll(DIRECTIVE)].flatMap(
    ({ index: start, 0: whole, 1: opening, 2: rest = '' }) => {
      if (isText(nodeAt(file, start))) return [];
      const lines = linesOf(file);
      const own = lines.positionOf(start);
      const [comment = '', after = ''] = opening === '//' ? [rest] : rest.split('*/');
      const isAlone =
        /^\s*\{?\s*$/.test(text.slice(start - own.column + 1, start)) && /^\s*\}?\s*$/.test(after);
      FILLER.lastIndex = start;
      const { line } = isAlone ? lines.positionOf(start + FILLER.exec(text)![0].length) : own;
      return {
        start,
        end: start + whole.trimEnd().length,
        hasReason: /^\s*:\s*\S/.test(comment),
        line,
      };
    },
  );
}

const LEVELS: readonly Finding['level'][] = ['error', 'warning', 'counted apart'];

/** A directive accepts the gravest finding on its line, and an implicit claim only if there is no other. */
const rankOf = ({ kind, level }: Finding): number =>
  (isImplicit(kind) ? LEVELS.length : 0) + LEVELS.indexOf(level);

const NO_REASON = {
  kind: 'directive',
  level: 'error',
  message: 'This directive needs a reason: // ts-subrange-expect-error: why the claim holds',
} as const;

const UNUSED = {
  kind: 'unused directive',
  level: 'warning',
  message: 'Unused ts-subrange-expect-error directive: no claim on its line fails. Remove it.',
} as const;

/** Takes out the failed claims that a directive accepts, and adds the directives that are wrong. */
export function applyDirectives(
  file: Node,
  findings: readonly Finding[],
): { findings: Finding[]; accepted: number } {
  const left = [...findings];
  const faults = directivesIn(file).flatMap(({ start, end, hasReason, line }): Finding[] => {
    const place = { fileName: file.fileName, start, end, code: CODES.directive };
    if (!hasReason) return [{ ...place, ...NO_REASON }];
    const onLine = left.filter((finding) => linesOf(file).positionOf(finding.start).line === line);
    const accepted = onLine.toSorted((a, b) => rankOf(a) - rankOf(b))[0];
    if (!accepted) return [{ ...place, ...UNUSED }];
    left.splice(left.indexOf(accepted), 1);
    return [];
  });
  return { findings: [...left, ...faults], accepted: findings.length - left.length };
}
