import ts from 'typescript';
import { isRange } from './is-range.js';
import { constrainedMembers, isNumeric, membersOf, typeArgumentsOf } from './numeric-types.js';
import { isOurs } from './package-files.js';
import type { Services } from './services.js';

/** A generic type can unfold for ever, so the search stops after this many parts of a type. */
const MAX_PARTS = 5000;

/** One part of the target of a cast, and what the source has in that place. */
interface Part {
  /** `undefined` where nothing is known. */
  readonly source: ts.Type | undefined;
  readonly target: ts.Type;
  readonly path: string;
  /** The annotations that lead to this part. */
  readonly nodes: readonly ts.Node[];
}

/** The path to a range in `annotation` that `sourceType` does not prove: `''` for the whole. */
export function findUnproven(
  { program, checker }: Services,
  sourceType: ts.Type,
  annotation: ts.TypeNode,
): string | undefined {
  const isAssignable = (source: ts.Type | undefined, target: ts.Type): boolean =>
    !!source && !(source.flags & ts.TypeFlags.Any) && checker.isTypeAssignableTo(source, target);
  const isBuiltIn = (node: ts.Node): boolean =>
    isOurs(node) || program.isSourceFileDefaultLibrary(node.getSourceFile());

  /** The parts one level down. What `source` lacks is unproven unless `isExcused`. */
  function* inside(part: Part, isExcused: boolean): Generator<Part> {
    const { source, target, path, nodes } = part;
    function* pair(
      from: ts.Type | undefined,
      to: ts.Type,
      step: string,
      ...more: (ts.Node | undefined)[]
    ): Generator<Part> {
      if (!from && isExcused) return;
      yield {
        source: from,
        target: to,
        path: path + step,
        nodes: [...nodes, ...more.flatMap((node) => node ?? [])],
      };
    }
    const sourceProperty = (name: ts.__String): ts.Type | undefined => {
      const property = source?.getProperties().find(({ escapedName }) => escapedName === name);
      return property && checker.getTypeOfSymbol(property);
    };

    const targets = typeArgumentsOf(checker, target);
    if (checker.isTupleType(target) || checker.isArrayType(target)) {
      for (const [index, type] of targets.entries()) {
        const own = checker.isTupleType(target) && `${index}`;
        const item = (own && sourceProperty(own as ts.__String)) || source?.getNumberIndexType();
        yield* pair(item, type, `[${own || 'number'}]`);
      }
    } else if (
      target.symbol?.flags & (ts.SymbolFlags.Class | ts.SymbolFlags.Interface) &&
      target.symbol.declarations?.some(isBuiltIn)
    ) {
      const sources = source?.symbol === target.symbol ? typeArgumentsOf(checker, source) : [];
      for (const [index, type] of targets.entries())
        yield* pair(sources[index], type, `<${index}>`);
    } else {
      for (const property of target.getProperties()) {
        if (property.flags & ts.SymbolFlags.Method) continue;
        const name = `.${checker.symbolToString(property)}`;
        yield* pair(
          sourceProperty(property.escapedName),
          checker.getTypeOfSymbol(property),
          name,
          ...(property.declarations ?? []),
        );
      }
      for (const { keyType, type, declaration } of checker.getIndexInfosOfType(target)) {
        const step = `[${checker.typeToString(keyType)}]`;
        const item =
          source && checker.getIndexInfosOfType(source).find((info) => info.keyType === keyType);
        yield* pair(item?.type, type, step, declaration);
      }
      const [signature] = target.getCallSignatures();
      if (signature && !signature.typeParameters) {
        yield* pair(
          source?.getCallSignatures()[0]?.getReturnType(),
          signature.getReturnType(),
          '()',
          signature.declaration,
        );
      }
    }
  }

  const target = checker.getTypeFromTypeNode(annotation);
  const parts: Part[] = [{ source: sourceType, target, path: '', nodes: [annotation] }];
  const seen = new Map<ts.Type, Set<ts.Type | undefined>>();
  for (const part of parts) {
    // Casting away `null` and `undefined` claims nothing about a range.
    const source =
      part.source && part.source.flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown)
        ? undefined
        : part.source && checker.getNonNullableType(part.source);
    const { target } = part;
    if (source === target) continue;
    if (!isAssignable(source, target) && isRange(checker, target, part.nodes)) return part.path;

    const visited = seen.get(target) ?? new Set();
    if (visited.has(source) || parts.length > MAX_PARTS) continue;
    seen.set(target, visited.add(source));

    const objects = constrainedMembers(checker, target).filter(
      (member) =>
        member.flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection) && !isNumeric(member),
    );
    if (objects.length === 0 || (source && source.flags & ts.TypeFlags.Never)) continue;
    const sources = source ? membersOf(source) : [undefined];
    // Picking one member of a union is no claim about the properties that the others lack.
    const isExcused = sources.some((member) => isAssignable(member, target));
    for (const member of sources) {
      const fitting = objects.filter((object) => isAssignable(member, object));
      const known = member && checker.getApparentType(member);
      for (const object of fitting.length > 0 ? fitting : objects) {
        parts.push(...inside({ ...part, source: known, target: object }, isExcused));
      }
    }
  }
  return undefined;
}
