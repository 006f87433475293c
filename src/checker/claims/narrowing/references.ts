// The variables and properties that the compiler may narrow, with the code that may narrow them.
import type { Node } from '../../compiler/node.js';
import { isShared, localVariable, rootOf } from '../../compiler/scopes.js';
import {
  EQUALITIES,
  isAccess,
  isBinary,
  isLoop,
  isUnit,
  LOGICAL,
  nameOf,
  outermostWrapper,
  unitOf,
  unwrap,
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
  /** It is a property of an object that a call may replace, and that a test may have narrowed. */
  hasTestedOwner: boolean;
  /** What it was copied or destructured from, whose narrowing it takes over. */
  origin?: Reference | undefined;
}

/** Whether only the truth of an expression is used. */
export function isTested(expression: Node): boolean {
  const node = outermostWrapper(expression);
  const parent = node.parent!;
  if (parent.kind === 'PrefixUnaryExpression') return parent.operator === '!';
  if (isBinary(parent, '&&', '||')) return isTested(parent);
  const isStatement = /^(If|While|Do)Statement$/.test(parent.kind);
  return parent.find(isStatement ? 'expression' : 'condition') === node;
}

function mayGuard(call: Node): boolean {
  const { parent } = outermostWrapper(call);
  return (
    isTested(call) ||
    isBinary(parent!, ...LOGICAL, ...EQUALITIES, ',') ||
    /^(ExpressionStatement|VariableDeclaration|CaseClause)$/.test(parent!.kind)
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
  } else if (isTested(node) || isBinary(parent, '&&', '||')) reference.isOtherwiseNarrowed = true;
}

function stepOf(access: Node): string | undefined {
  if (access.kind === 'PropertyAccessExpression') return `.${access.get('name').text}`;
  const written = access.get('argumentExpression');
  const variable = written.kind === 'Identifier' ? localVariable(written) : undefined;
  const key =
    (variable?.binding === 'const' && variable.declaration.find('initializer')) || written;
  if (!key.kind.endsWith('Literal') && written.kind === 'Identifier') return `[${written.text}]`;
  return key.kind.endsWith('Literal') ? `.${key.text}` : undefined;
}

function rootKeyOf(root: Node): string {
  if (root.kind === 'Identifier') return `${localVariable(root)?.id ?? root.text}`;
  return `this ${root.ancestor((node) => isUnit(node) && node.kind !== 'ArrowFunction')!.fullStart}`;
}

function keyOf(expression: Node): string | undefined {
  const node = unwrap(expression);
  if (node.kind === 'Identifier' || node.kind === 'ThisKeyword') return rootKeyOf(node);
  const [owner, step] = isAccess(node) ? [keyOf(node.get('expression')), stepOf(node)] : [];
  return owner && step && owner + step;
}

/** The key of the property that a binding element takes its value from. */
function sourceKeyOf(element: Node): string | undefined {
  if (element.kind !== 'BindingElement') {
    const initializer = element.find('initializer');
    return initializer && keyOf(initializer);
  }
  const pattern = element.parent!;
  const owner = sourceKeyOf(pattern.parent!);
  const name =
    pattern.kind === 'ArrayBindingPattern'
      ? pattern.children.indexOf(element)
      : nameOf(element.find('propertyName') ?? element.get('name'));
  return owner && `${owner}.${name}`;
}

export function findReferences(roots: readonly Node[]): Reference[] {
  const references = new Map<string, Reference>();
  for (const root of roots) {
    let key = rootKeyOf(root);
    for (let node = root; ;) {
      if (!references.has(key)) {
        references.set(key, {
          reads: [],
          comparands: [],
          guards: [],
          writers: [],
          isOtherwiseNarrowed: false,
          hasTestedOwner: false,
        });
      }
      const inner = outermostWrapper(node);
      const step =
        isAccess(inner.parent!) &&
        inner.parent!.get('expression') === inner &&
        stepOf(inner.parent!);
      if (node.kind !== 'ThisKeyword') note(references.get(key)!, node);
      if (!step) break;
      [node, key] = [inner.parent!, key + step];
    }
  }
  const tested = new Set<string | undefined>();
  for (const [
    key,
    {
      reads: [read],
      comparands,
      guards,
      writers,
    },
  ] of references) {
    if (guards.length + writers.length > 0) tested.add(key);
    if (comparands.length > 0 && read && isAccess(read)) tested.add(keyOf(read.get('expression')));
  }
  for (const reference of references.values()) {
    const [read] = reference.reads;
    const owner = read && isAccess(read) ? unwrap(read.get('expression')) : undefined;
    const variable = owner?.kind === 'Identifier' ? localVariable(owner) : undefined;
    reference.hasTestedOwner =
      !!owner &&
      (isAccess(owner) || (!!variable && isShared(variable))) &&
      tested.has(keyOf(owner));
    const declaration = read?.kind === 'Identifier' ? localVariable(read)?.declaration : undefined;
    if (!declaration || rootOf(declaration).kind !== 'VariableDeclaration') continue;
    const annotation = rootOf(declaration).find('type');
    const origin = annotation ? undefined : references.get(sourceKeyOf(declaration) ?? '');
    // A variable that is declared as a copy of itself, or of a later one, has no origin.
    if (origin?.reads[0] && origin.reads[0].fullStart < read!.fullStart) reference.origin = origin;
    reference.isOtherwiseNarrowed ||= !!annotation && !annotation.kind.endsWith('Keyword');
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
