// Follows an object from where its type is widened, and holds each write against its true type.
import {
  membersAt,
  membersWrittenBy,
  presentMembers,
  type Member,
} from '../../compiler/members.js';
import { append } from '../../compiler/memo.js';
import type { Node } from '../../compiler/node.js';
import type { Program } from '../../compiler/program.js';
import { localVariable, variableAt } from '../../compiler/scopes.js';
import {
  isAccess,
  isBinary,
  isCall,
  isCast,
  isLambda,
  isPattern,
  isProperty,
  isWrapper,
  LOGICAL,
  nameOf,
  parametersOf,
  unitOf,
  unwrapCasts,
  writerOf,
  writtenKeyOf,
} from '../../compiler/syntax.js';
import { isConcrete, isEnforcedOn, limitsNumbers } from '../../compiler/type-values.js';
import type { Signature, Type } from '../../compiler/types.js';
import type { Analysis } from '../../flow/analysis.js';
import { BUILT_INS } from '../../library/built-ins.js';
import { builtInName, itemTypesOf } from '../../library/types.js';
import type { Obligation } from '../claim.js';
import { obligationsOf } from '../obligations.js';
import { obligationsOfReflection } from '../reflection.js';
import { obligationsOfMutation, obligationsOfWrite, targetsOf } from '../stores.js';
import { compare } from '../types/compare.js';
import { instanceOf } from '../types/generics.js';
import { mayStoreRange } from '../types/may-hold.js';
import { into, nodesOf, objectsIn, parameterAt } from '../types/parts.js';
import { accessesOf, callsOf, implementationsOf, readsOfVariable } from './holders.js';

/** How many uses one search follows. */
const MAX_USES = 5000;

const typesOf = (members: readonly Member[]): Type[] => [
  ...new Set(members.flatMap(({ type }) => type ?? [])),
];

const isBuiltFrom = (type: Type, parts: ReadonlySet<Type>, depth = 4): boolean =>
  depth > 0 &&
  type.members.some((member) =>
    instanceOf(member)?.given.some(
      (each) => parts.has(each) || isBuiltFrom(each, parts, depth - 1),
    ),
  );

/**
 * `schema = schema.optional()` wraps a type in `Optional<…>` without end. Each generic wrapper is
 * followed once from one place.
 */
function unfolds(truth: Type, earlier: ReadonlySet<Type>): boolean {
  const generic = earlier.size > 1 ? instanceOf(truth)?.generic : undefined;
  return (
    !!generic &&
    [...earlier].some((each) => instanceOf(each)?.generic === generic) &&
    isBuiltFrom(truth, earlier)
  );
}

export class AliasSearch {
  readonly #obligations: Obligation[] = [];
  isCutShort = false;
  readonly #analysis: Analysis;
  readonly #program: Program;
  readonly #pending: [Node, Type][] = [];
  /** The calls through which the value has entered each function. */
  readonly #entries = new Map<Node, Node[]>();
  readonly #seen = new Map<Node, Set<Type>>();

  constructor(analysis: Analysis) {
    this.#analysis = analysis;
    this.#program = analysis.program;
  }

  /** Follows all that has been added, and gives what the writes must show. */
  run(): Obligation[] {
    for (const [node, truth] of this.#pending) {
      this.isCutShort = this.#pending.length > MAX_USES;
      if (this.isCutShort) break;
      this.#use(node, truth);
    }
    // `list[i] = list[j]` writes what was read from the object itself.
    return this.#obligations.filter(({ node, type }) => isConcrete(type) && !this.#seen.has(node));
  }

  /** Notes that an expression has the true type `truth`, whatever the compiler takes it for. */
  add(node: Node, truth: Type): void {
    const seen = this.#seen.get(node) ?? new Set();
    if (seen.has(truth) || objectsIn(truth).length === 0 || unfolds(truth, seen)) return;
    if (!mayStoreRange(this.#program, truth)) return;
    this.#seen.set(node, seen.add(truth));
    this.#pending.push([node, truth]);
  }

  /** The same for a variable, a parameter or a pattern. Where its type is true, the other rules take over. */
  bind(name: Node, truth: Type): void {
    const program = this.#program;
    const declared = program.typeAt(name);
    // Nothing can be written to a `T` of which nothing is known.
    if (declared.constraint.kind === 'generic' || !mayStoreRange(program, truth)) return;
    if (!compare(this.#analysis, truth, declared, true).isWidened) return;
    if (isPattern(name)) {
      name.children.forEach((element, index) => {
        const inner = element.find('name');
        const key =
          name.kind === 'ArrayBindingPattern'
            ? `${index}`
            : inner && nameOf(element.find('propertyName') ?? inner);
        if (inner && key !== undefined)
          for (const type of typesOf(membersAt(truth, key))) this.bind(inner, type);
      });
      return;
    }
    const declaration = name.parent!;
    const isField =
      declaration.kind === 'PropertyDeclaration' ||
      (declaration.kind === 'Parameter' && declaration.list('modifiers').length > 0);
    if (isField) this.#store(name.text, [declaration], truth);
    const variable = declaration.kind === 'PropertyDeclaration' ? undefined : localVariable(name);
    for (const read of variable ? readsOfVariable(program, variable) : []) this.add(read, truth);
  }

  /** A callback gets values of these true types. */
  bindParameters(callback: Node, signature: Signature | undefined): void {
    const callee = this.#analysis.whole.calleeOf(callback);
    if (callee.kind !== 'source' || !signature) return;
    parametersOf(callee.node).forEach((parameter, index) => {
      const given = parameterAt(signature, index);
      if (given && !parameter.find('dotDotDotToken')) this.bind(parameter.get('name'), given.type);
    });
  }

  #addIfWider(node: Node, truth: Type): void {
    if (this.#program.typeAt(node) !== truth) this.add(node, truth);
  }

  #store(name: string, declarations: readonly Node[], truth: Type): void {
    for (const access of accessesOf(this.#program, name, declarations))
      if (!writerOf(access)) this.add(access, truth);
  }

  #use(node: Node, truth: Type): void {
    const program = this.#program;
    const parent = node.parent!;
    const isBranch = parent.kind === 'ConditionalExpression' && parent.get('condition') !== node;
    if (isWrapper(parent) || isCast(parent) || isBranch || isBinary(parent, ...LOGICAL, ','))
      this.add(parent, truth);
    else if (parent.kind === 'AwaitExpression') this.add(parent, truth.awaited);
    else if (isAccess(parent)) {
      if (parent.get('expression') === node) this.#access(parent, truth);
    } else if (isCall(parent)) {
      if (parent.get('expression') === node) this.#call(parent, truth.signatures);
      else this.#pass(parent, node, truth);
    } else if (isBinary(parent, '=', '??=', '||=')) {
      if (parent.get('right') === node) this.#assign(unwrapCasts(parent.get('left')), truth);
      this.add(parent, truth);
    } else if (isProperty(parent)) {
      const name = parent.get('name').text;
      const expected = program.expectedType(parent.parent!);
      const declared = (expected ? membersAt(expected, name) : []).flatMap(({ symbol }) =>
        nodesOf(symbol?.declarations ?? []),
      );
      this.#store(name, [parent, ...declared], truth);
    } else if (
      parent.kind === 'ReturnStatement' ||
      (parent.kind === 'ArrowFunction' && parent.get('body') === node)
    ) {
      const owner = unitOf(node);
      // An async function's caller gets the value from an `await`, which leaves it as it is.
      for (const call of this.#entries.get(owner) ?? callsOf(program, owner))
        this.#addIfWider(call, truth);
    } else if (parent.kind === 'ForOfStatement') {
      const name = parent.get('initializer').children[0]?.find('name');
      if (name) for (const item of itemTypesOf(truth) ?? []) this.bind(name, item);
    } else if (
      parent.find('initializer') === node &&
      parent.is('VariableDeclaration', 'PropertyDeclaration', 'Parameter', 'BindingElement')
    )
      this.bind(parent.get('name'), truth);
  }

  #assign(place: Node, truth: Type): void {
    const program = this.#program;
    const variable = place.kind === 'Identifier' ? variableAt(program, place) : undefined;
    if (variable) return this.bind(variable.name, truth);
    const name = place.kind === 'PropertyAccessExpression' ? place.get('name') : undefined;
    const symbol = name && program.symbolAt(name);
    if (symbol && compare(this.#analysis, truth, symbol.type, true).isWidened)
      this.#store(name.text, nodesOf(symbol.declarations), truth);
  }

  #access(access: Node, truth: Type): void {
    const program = this.#program;
    // Code that goes through the keys of an `any` or a `T` is taken on trust.
    if (writtenKeyOf(access) === undefined && isReflective(program, access)) return;
    const members = membersWrittenBy(program, access, truth);
    const parent = access.parent!;
    if (writerOf(access)) return this.#write(access, members);
    if (!isCall(parent) || parent.get('expression') !== access)
      return typesOf(members).forEach((type) => this.#addIfWider(access, type));
    for (const owner of presentMembers(truth)) {
      const entry = BUILT_INS.get(`${builtInName(owner)}#${writtenKeyOf(access)}`);
      const isTrue = program
        .typeAt(access.get('expression'))
        .typeArguments.some(({ kind }) => kind === 'generic');
      if (entry && !(isTrue && owner.listKind !== 'tuple'))
        this.#obligations.push(...obligationsOfMutation(this.#analysis, parent, entry, owner));
    }
    this.#call(
      parent,
      typesOf(members).flatMap(({ signatures }) => signatures.slice(-1)),
    );
  }

  #write(access: Node, members: readonly Member[]): void {
    const program = this.#program;
    const owner = program.typeAt(access.get('expression'));
    const apparent = typesOf(membersWrittenBy(program, access, owner));
    // The compiler holds a write of a `T` or a `T[Key]` to the true type, whatever that is.
    if (apparent.some(({ kind }) => kind === 'generic')) return;
    const targets = targetsOf(program, members, access).filter(
      ({ type }) => apparent.length !== 1 || apparent[0] !== type,
    );
    this.#obligations.push(...obligationsOfWrite(this.#analysis, access, targets));
  }

  /** A call of a function or a method, whose true signatures these are. */
  #call(call: Node, signatures: readonly Signature[]): void {
    for (const signature of signatures) {
      call.list('arguments').forEach((argument, position) => {
        const taken = parameterAt(signature, position);
        if (!taken || argument.kind === 'SpreadElement') return;
        if (isLambda(argument) || argument.kind === 'Identifier')
          this.bindParameters(argument, presentMembers(taken.type)[0]?.signatures[0]);
        const provenance = signature.declaration?.provenance;
        const isHidden =
          provenance !== 'language' &&
          provenance !== 'ts-subrange' &&
          !signature.isGeneric &&
          taken.type !== this.#program.expectedType(argument);
        if (isHidden && !isEnforcedOn(this.#program.typeAt(argument), taken.type))
          this.#obligations.push(
            ...obligationsOf(
              this.#analysis,
              argument,
              into({ type: taken.type, sources: [] }, taken),
            ),
          );
      });
      if (!signature.isGeneric) this.#addIfWider(call, signature.result);
    }
  }

  #pass(call: Node, argument: Node, truth: Type): void {
    const position = call.list('arguments').indexOf(argument);
    const [, key] = call.list('arguments');
    const isHidden =
      position === 0 && call.kind === 'CallExpression' && this.#program.typeAt(argument) !== truth;
    if (isHidden && key && this.#program.typeAt(key).kind !== 'generic') {
      const copied = obligationsOfReflection(this.#analysis, call, truth);
      this.#obligations.push(
        ...copied.filter(
          ({ subject }) => typeof subject === 'string' || subject.type !== 'unknown',
        ),
      );
    }
    for (const owner of implementationsOf(this.#analysis, call)) {
      append(this.#entries, owner, call);
      const parameter = parametersOf(owner)[position];
      if (parameter && !parameter.find('dotDotDotToken')) this.bind(parameter.get('name'), truth);
    }
  }
}

function isReflective(program: Program, access: Node): boolean {
  const key = program.typeAt(access.get('argumentExpression'));
  return (
    ['any', 'generic'].includes(program.typeAt(access.get('expression')).kind) &&
    key.kind !== 'number' &&
    !limitsNumbers(key)
  );
}
