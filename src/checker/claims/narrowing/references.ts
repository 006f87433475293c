// The variables and properties that the compiler may narrow, with the code that may narrow them.
import type { Node } from '../../compiler/node.js';
import { referenceKeyOf, sourceKeyOf } from '../../compiler/reference-keys.js';
import { isShared, localVariable, rootOf } from '../../compiler/scopes.js';
import {
  EQUALITIES,
  isAccess,
  isBinary,
  isLoop,
  isScalarType,
  LOGICAL,
  outermostWrapper,
  unitOf,
  writerOf,
} from '../../compiler/syntax.js';

/** All the places in a file that name one variable, or one property path from it. */
export interface Reference {
  readonly reads: Node[];
  /** What it is compared with by `===` and its kin, or by `switch`. */
  readonly comparands: Node[];
  /** The calls that it is given to, where they may be guards or assertions. */
  readonly guards: Node[];
  readonly writers: Node[];
  /** It is tested for truth, or declared with a type and a value. */
  isOtherwiseNarrowed: boolean;
  /** A test of it or of one of its properties may pick a member of a union of objects. */
  mayBePicked: boolean;
  /** Other code can write to it: it is a property, or a variable that a closure assigns. */
  readonly isShared: boolean;
  /** The object that it is a property of, or was destructured from. */
  owner?: Reference | undefined;
  /** What it was copied or destructured from, whose narrowing it takes over. */
  origin?: Reference | undefined;
}

/** Whether only the truth of an expression is used. */
export function isTested(expression: Node): boolean {
  const node = outermostWrapper(expression);
  const parent = node.parent!;
  if (parent.kind === 'PrefixUnaryExpression') return parent.operator === '!';
  if (isBinary(parent, '&&', '||')) return isTested(parent);
  const isStatement = parent.is('IfStatement', 'WhileStatement', 'DoStatement');
  return parent.find(isStatement ? 'expression' : 'condition') === node;
}

function mayGuard(call: Node): boolean {
  const { parent } = outermostWrapper(call);
  return (
    isTested(call) ||
    isBinary(parent!, ...LOGICAL, ...EQUALITIES, ',') ||
    parent!.is('ExpressionStatement', 'VariableDeclaration', 'CaseClause')
  );
}

function note(reference: Reference, occurrence: Node): void {
  const writer = writerOf(occurrence);
  if (writer) reference.writers.push(writer);
  else reference.reads.push(occurrence);
  // The value of `(x = f())` narrows `x` as `x` itself would.
  const node = outermostWrapper(writer && isBinary(writer, '=') ? writer : occurrence);
  const parent = node.parent!;
  if (isBinary(parent, ...EQUALITIES)) {
    reference.comparands.push(parent.get(parent.get('left') === node ? 'right' : 'left'));
  } else if (parent.kind === 'SwitchStatement') {
    reference.comparands.push(
      ...parent.get('caseBlock').children.flatMap((each) => each.find('expression') ?? []),
    );
  } else if (parent.kind === 'CallExpression') {
    if (parent.get('expression') !== node && mayGuard(parent)) reference.guards.push(parent);
  } else if (isBinary(parent, 'instanceof', 'in') || parent.kind === 'TypeOfExpression')
    reference.isOtherwiseNarrowed = true;
  else if (isTested(node) || isBinary(parent, '&&', '||')) reference.isOtherwiseNarrowed = true;
}

function newReference(node: Node, owner: Reference | undefined): Reference {
  const variable = node.kind === 'Identifier' ? localVariable(node) : undefined;
  return {
    reads: [],
    comparands: [],
    guards: [],
    writers: [],
    isOtherwiseNarrowed: false,
    mayBePicked: false,
    isShared: node.kind !== 'ThisKeyword' && (!variable || isShared(variable)),
    owner,
  };
}

export const isTouched = ({
  comparands,
  guards,
  writers,
  isOtherwiseNarrowed,
}: Reference): boolean =>
  comparands.length + guards.length + writers.length > 0 || isOtherwiseNarrowed;

export function findReferences(roots: readonly Node[]): Reference[] {
  const references = new Map<string, Reference>();
  for (const root of roots) {
    let owner: Reference | undefined;
    for (let node = root, key = referenceKeyOf(root); key !== undefined;) {
      const reference: Reference = references.get(key) ?? newReference(node, owner);
      references.set(key, (owner = reference));
      if (node.kind !== 'ThisKeyword') note(reference, node);
      const inner = outermostWrapper(node);
      node = inner.parent!;
      key = isAccess(node) && node.get('expression') === inner ? referenceKeyOf(node) : undefined;
    }
  }
  for (const reference of references.values()) {
    if (isTouched(reference)) reference.mayBePicked = true;
    if (isTouched(reference) && reference.owner) reference.owner.mayBePicked = true;
  }
  for (const reference of references.values()) {
    const [read] = reference.reads;
    const declaration = read?.kind === 'Identifier' ? localVariable(read)?.declaration : undefined;
    if (!declaration || rootOf(declaration).kind !== 'VariableDeclaration') continue;
    const annotation = rootOf(declaration).find('type');
    // A variable that is declared as a copy of itself, or of a later one, has no origin.
    const earlier = (source: Node): Reference | undefined => {
      const found = annotation ? undefined : references.get(sourceKeyOf(source) ?? '');
      return found?.reads[0] && found.reads[0].fullStart < read!.fullStart ? found : undefined;
    };
    reference.origin = earlier(declaration);
    if (declaration.kind === 'BindingElement') reference.owner = earlier(rootOf(declaration));
    reference.isOtherwiseNarrowed ||= !!annotation && !isScalarType(annotation);
  }
  return [...references.values()].filter(({ reads }) => reads.length > 0);
}

/** The loops, within its own function, that a node is repeated by. */
export function loopsAround(node: Node): Node[] {
  const unit = unitOf(node);
  const loops: Node[] = [];
  for (let outer = node.parent; outer && outer !== unit; outer = outer.parent)
    if (isLoop(outer)) loops.push(outer);
  return loops;
}
