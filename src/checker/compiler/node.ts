// The syntax trees of both compilers have the same shape, but number their kinds differently. This
// wraps either, as it is visited.
import type ts from 'typescript';
import { originalTextOf } from './originals.js';

export type Kind = keyof typeof ts.SyntaxKind;

// prettier-ignore
type Field =
  | 'argumentExpression' | 'assertsModifier' | 'asteriskToken' | 'attributes' | 'awaitModifier'
  | 'block' | 'body' | 'caseBlock' | 'catchClause' | 'condition' | 'constraint' | 'declarationList'
  | 'dotDotDotToken' | 'elementType' | 'elseStatement' | 'exportClause' | 'expression'
  | 'finallyBlock' | 'importClause' | 'incrementor' | 'indexType' | 'initializer' | 'label' | 'left'
  | 'moduleSpecifier' | 'name' | 'namedBindings' | 'objectAssignmentInitializer' | 'objectType'
  | 'operand' | 'operatorToken' | 'parameterName' | 'propertyName' | 'qualifier'
  | 'questionDotToken' | 'right' | 'statement' | 'tag' | 'tagName' | 'template' | 'thenStatement' | 'tryBlock' | 'type' | 'typeName'
  | 'variableDeclaration' | 'whenFalse' | 'whenTrue';

// prettier-ignore
type ListField =
  | 'arguments' | 'clauses' | 'declarations' | 'elements' | 'heritageClauses' | 'members'
  | 'modifiers' | 'parameters' | 'properties' | 'statements' | 'typeArguments' | 'typeParameters'
  | 'templateSpans' | 'types';

/** What a compiler's own numbers mean. */
export interface Dialect {
  readonly kinds: readonly Kind[];
  readonly nodeFlags: Readonly<Record<'Let' | 'Const' | 'Using' | 'OptionalChain', number>>;
}

export function dialectOf(syntaxKinds: object, nodeFlags: Dialect['nodeFlags']): Dialect {
  const kinds: Kind[] = [];
  for (const [name, kind] of Object.entries(syntaxKinds)) {
    if (typeof kind === 'number' && !/^(First|Last)/.test(name)) kinds[kind] ??= name as Kind;
  }
  return { kinds, nodeFlags };
}

// prettier-ignore
const OPERATORS: Partial<Record<Kind, string>> = {
  PlusPlusToken: '++', MinusMinusToken: '--', TildeToken: '~', ExclamationToken: '!',
  PlusToken: '+', MinusToken: '-', AsteriskToken: '*', SlashToken: '/', PercentToken: '%',
  AsteriskAsteriskToken: '**', AmpersandToken: '&', BarToken: '|', CaretToken: '^',
  LessThanLessThanToken: '<<', GreaterThanGreaterThanToken: '>>',
  GreaterThanGreaterThanGreaterThanToken: '>>>',
  AmpersandAmpersandToken: '&&', BarBarToken: '||', QuestionQuestionToken: '??',
  LessThanToken: '<', LessThanEqualsToken: '<=', GreaterThanToken: '>', GreaterThanEqualsToken: '>=',
  EqualsEqualsToken: '==', EqualsEqualsEqualsToken: '===',
  ExclamationEqualsToken: '!=', ExclamationEqualsEqualsToken: '!==',
  CommaToken: ',', InKeyword: 'in', InstanceOfKeyword: 'instanceof', EqualsToken: '=',
  PlusEqualsToken: '+=', MinusEqualsToken: '-=', AsteriskEqualsToken: '*=', SlashEqualsToken: '/=',
  PercentEqualsToken: '%=', AsteriskAsteriskEqualsToken: '**=', AmpersandEqualsToken: '&=',
  BarEqualsToken: '|=', CaretEqualsToken: '^=', LessThanLessThanEqualsToken: '<<=',
  GreaterThanGreaterThanEqualsToken: '>>=', GreaterThanGreaterThanGreaterThanEqualsToken: '>>>=',
  AmpersandAmpersandEqualsToken: '&&=', BarBarEqualsToken: '||=', QuestionQuestionEqualsToken: '??=',
};

const NO_NODES: readonly Node[] = [];

export class Node {
  readonly kind: Kind;
  readonly native: ts.Node;
  readonly parent: Node | undefined;
  /** The `SourceFile` at the root. */
  readonly file: Node;
  readonly #dialect: Dialect;
  #children: readonly Node[] | undefined;
  /** The children that were asked for by their fields, until all of them are. */
  #found: Node[] | undefined;
  #text: string | undefined;
  #fileName: string | undefined;
  #operator: string | undefined;

  constructor(native: ts.Node, parent: Node | undefined, dialect: Dialect) {
    this.kind = dialect.kinds[native.kind]!;
    this.native = native;
    this.parent = parent;
    this.file = parent?.file ?? this;
    this.#dialect = dialect;
  }

  get children(): readonly Node[] {
    if (this.#children) return this.#children;
    if (this.kind === 'Identifier') return NO_NODES;
    const children: Node[] = [];
    this.native.forEachChild((native) => {
      const found = this.#found?.find((child) => child.native === native);
      children.push(found ?? new Node(native, this, this.#dialect));
    });
    this.#found = undefined;
    return (this.#children = children);
  }

  /** The child in a field that may be empty. */
  find(field: Field): Node | undefined {
    const native = this.#field<ts.Node | undefined>(field);
    if (!native) return undefined;
    const known = this.#children ?? (this.#found ??= []);
    for (const child of known) if (child.native === native) return child;
    // The native compiler's trees are decoded on demand, so the other children are left alone.
    const child = this.#children ? undefined : new Node(native, this, this.#dialect);
    if (child) this.#found!.push(child);
    return child;
  }

  /** The child in a field that this kind always fills. */
  get(field: Field): Node {
    const child = this.find(field);
    if (!child) throw new Error(`a ${this.kind} has no ${field}`);
    return child;
  }

  list(field: ListField): readonly Node[] {
    const natives = this.#field<readonly ts.Node[] | undefined>(field);
    if (!natives?.length) return NO_NODES;
    const first = natives[0];
    const start = this.children.findIndex((child) => child.native === first);
    return this.children.slice(start, start + natives.length);
  }

  /** A name, the value of a literal, or the whole of a file. */
  get text(): string {
    return (this.#text ??= this.#field<string | undefined>('text') ?? '');
  }

  get fileName(): string {
    return (this.file.#fileName ??= this.file.#field<string>('fileName'));
  }

  get start(): number {
    return this.native.getStart(this.file.native as ts.SourceFile);
  }

  /** Where the node starts with the comments and spaces before it. */
  get fullStart(): number {
    return this.native.pos;
  }

  get end(): number {
    return this.native.end;
  }

  /** The node as it is written, for messages and edits. No fact is read from it. */
  get source(): string {
    return originalTextOf(this.file, this) ?? this.file.text.slice(this.start, this.end);
  }

  /** The operator of a unary or binary expression. */
  get operator(): string {
    if (this.#operator !== undefined) return this.#operator;
    const token =
      this.kind === 'BinaryExpression'
        ? this.get('operatorToken').kind
        : this.#dialect.kinds[this.#field<number>('operator')]!;
    return (this.#operator = OPERATORS[token] ?? '');
  }

  /** Whether an import type is written `typeof import(…)`. */
  get isTypeOf(): boolean {
    return !!this.#field<boolean | undefined>('isTypeOf');
  }

  is(...kinds: Kind[]): boolean {
    return kinds.includes(this.kind);
  }

  hasFlag(name: keyof Dialect['nodeFlags']): boolean {
    return (this.native.flags & this.#dialect.nodeFlags[name]) !== 0;
  }

  hasModifier(kind: Kind): boolean {
    return this.list('modifiers').some((modifier) => modifier.kind === kind);
  }

  /** Whether `other` is this node or lies inside it. */
  contains(other: Node): boolean {
    for (let node: Node | undefined = other; node; node = node.parent)
      if (node === this) return true;
    return false;
  }

  /** The nearest node around this one that passes the test. */
  ancestor(test: (node: Node) => boolean): Node | undefined {
    let node = this.parent;
    while (node && !test(node)) node = node.parent;
    return node;
  }

  #field<Type>(name: string): Type {
    return (this.native as unknown as Record<string, Type>)[name]!;
  }
}
