// Where each question is a round trip, this asks what the analysis is likely to, for many files at
// once. It only saves time: whatever it misses is asked when it is needed.
import type { Node } from './node.js';
import type { Program } from './program.js';

export interface Likely {
  /** The nodes whose types will be asked for. Among them is what each call and access is made on. */
  readonly typed: readonly Node[];
  /** The first uses of imports and of globals. */
  readonly outerNames: readonly Node[];
}

const nativesOf = <Native>(items: readonly { readonly native: Native }[]): Native[] =>
  items.map(({ native }) => native);

function askOfOuterNames(program: Program, names: readonly Node[]): void {
  const { symbolAt, targetOf } = program.ask;
  symbolAt.ahead?.(nativesOf(names));
  const symbols = names.flatMap((name) => program.writtenSymbolAt(name) ?? []);
  targetOf.ahead?.(nativesOf(symbols.filter((symbol) => symbol.is('Alias'))));
}

/** A named type is shared by many files, but each that is written in place is a new one. */
function askOfAnonymousTypes(program: Program, typed: readonly Node[]): void {
  const { propertiesOf, typeOf, signaturesOf, resultOf, predicateOf } = program.ask;
  const nodes = typed.filter((node) => program.typeAt(node).isAnonymous);
  const under = (kind: RegExp): Node[] => nodes.filter(({ parent }) => kind.test(parent!.kind));
  const objects = under(/^(Parameter|VariableDeclaration|PropertyAccessExpression)$/);
  const callees = under(/^CallExpression$/).map((node) => program.typeAt(node));

  propertiesOf.ahead?.(nativesOf(objects.map((node) => program.typeAt(node))));
  const accessed = objects.flatMap((node) => {
    const name = node.parent!.kind === 'PropertyAccessExpression' && node.parent!.get('name').text;
    return program.typeAt(node).properties.filter((property) => property.name === name);
  });
  typeOf.ahead?.(nativesOf(accessed));

  const bare = objects.map((node) => program.typeAt(node)).filter((type) => !type.properties[0]);
  signaturesOf.ahead?.(nativesOf([...bare, ...callees]));
  const signatures = nativesOf(callees.flatMap((type) => type.signatures));
  resultOf.ahead?.(signatures);
  predicateOf.ahead?.(signatures);
}

export function lookAhead(program: Program, findLikely: () => readonly Likely[]): void {
  if (!program.ask.typeAt.ahead) return;
  const likely = findLikely();
  const typed = likely.flatMap((each) => each.typed);
  program.prefetch(() => typed);
  askOfOuterNames(
    program,
    likely.flatMap((each) => each.outerNames),
  );
  askOfAnonymousTypes(program, typed);
}
