// Types and symbols of either compiler. Each object asks its compiler a question at most once.
import type ts from 'typescript';
import type { Backend, NativeDeclaration } from './backend.js';
import type { Provenance } from './provenance.js';
import type { Node } from './node.js';

export interface Declaration {
  readonly provenance: Provenance;
  readonly node: Node;
}

/** Turns the compiler's objects into ours, the same one each time. */
export interface Registry {
  readonly backend: Backend;
  readonly batches: boolean;
  type(native: ts.Type): Type;
  signature(native: ts.Signature): Signature;
  symbol(native: ts.Symbol): Named;
  declaration(native: NativeDeclaration): Declaration;
}

// prettier-ignore
export type TypeKind =
  | 'any' | 'unknown' | 'never' | 'undefined' | 'null' | 'literal' | 'number' | 'bigint' | 'string'
  | 'symbol' | 'union' | 'intersection' | 'object' | 'generic';

function kindOf(flags: number, is: typeof ts.TypeFlags): TypeKind {
  if (flags & (is.NumberLiteral | is.BigIntLiteral | is.StringLiteral | is.BooleanLiteral)) {
    return 'literal';
  }
  if (flags & is.Union) return 'union';
  if (flags & is.Intersection) return 'intersection';
  if (flags & (is.Object | is.NonPrimitive)) return 'object';
  if (flags & is.NumberLike) return 'number';
  if (flags & is.BigIntLike) return 'bigint';
  if (flags & is.StringLike) return 'string';
  if (flags & is.ESSymbolLike) return 'symbol';
  if (flags & is.VoidLike) return 'undefined';
  if (flags & is.Null) return 'null';
  if (flags & is.Any) return 'any';
  if (flags & is.Unknown) return 'unknown';
  return flags & is.Never ? 'never' : 'generic';
}

export interface IndexSignature {
  readonly key: Type;
  readonly type: Type;
  readonly declaration: Declaration | undefined;
}

export class Type {
  readonly kind: TypeKind;
  readonly native: ts.Type;
  readonly #registry: Registry;
  #inner: readonly Type[] | undefined;
  #constraint: Type | undefined;
  #apparent: Type | undefined;
  #awaited: Type | undefined;
  #constructors: readonly Signature[] | undefined;
  #assignable: Map<Type, boolean> | undefined;
  #typeArguments: readonly Type[] | undefined;
  #properties: readonly Named[] | undefined;
  #propertiesByName: Map<string, Named | undefined> | undefined;
  #ownProperties: Map<string, Named> | undefined;
  #indexes: readonly IndexSignature[] | undefined;
  #signatures: readonly Signature[] | undefined;
  #listKind: 'array' | 'tuple' | 'none' | undefined;

  constructor(native: ts.Type, registry: Registry) {
    this.kind = kindOf(native.flags, registry.backend.enums.TypeFlags);
    this.native = native;
    this.#registry = registry;
  }

  /** The members of a union; any other type is its only member. */
  get members(): readonly Type[] {
    return this.kind === 'union' ? this.#typesInside() : [this];
  }

  /** The parts of an intersection; any other type is its only part. */
  get parts(): readonly Type[] {
    return this.kind === 'intersection' ? this.#typesInside() : [this];
  }

  get literal(): number | bigint | string | boolean | undefined {
    return this.kind === 'literal' ? this.#registry.backend.literalOf(this.native) : undefined;
  }

  get isEnum(): boolean {
    return (this.native.flags & this.#registry.backend.enums.TypeFlags.EnumLike) !== 0;
  }

  /** What a generic type is at most; any other type itself. Unconstrained, it stays generic. */
  get constraint(): Type {
    if (this.kind !== 'generic') return this;
    const { checker } = this.#registry.backend;
    return (this.#constraint ??= this.#wrap(
      checker.getBaseConstraintOfType(this.native) ?? this.native,
    ));
  }

  /** The object type whose properties a value of this type has. */
  get apparent(): Type {
    if (this.kind === 'object') return this;
    return (this.#apparent ??= this.#wrap(
      this.#registry.backend.checker.getApparentType(this.native),
    ));
  }

  get symbol(): Named | undefined {
    const symbol = this.native.getSymbol();
    return symbol && this.#registry.symbol(symbol);
  }

  /** The class or the interface that this is an instance of. */
  get nominal(): Named | undefined {
    const { ClassOrInterface, Reference } = this.#registry.backend.enums.ObjectFlags;
    return this.#hasObjectFlag(ClassOrInterface | Reference) ? this.symbol : undefined;
  }

  /** The type of an object literal, which has no properties but those that it lists. */
  get isOfLiteral(): boolean {
    return this.#hasObjectFlag(this.#registry.backend.enums.ObjectFlags.ObjectLiteral);
  }

  /** An anonymous object type that was made from a generic one. */
  get isInstantiated(): boolean {
    return this.#hasObjectFlag(this.#registry.backend.enums.ObjectFlags.Instantiated);
  }

  get isParameter(): boolean {
    return (this.native.flags & this.#registry.backend.enums.TypeFlags.TypeParameter) !== 0;
  }

  /** What `await` gives for a value of this type. */
  get awaited(): Type {
    const { checker } = this.#registry.backend;
    return (this.#awaited ??= this.#wrap(checker.getAwaitedType(this.native) ?? this.native));
  }

  get aliasArguments(): readonly Type[] {
    return this.#registry.backend.aliasArgumentsOf(this.native).map((each) => this.#wrap(each));
  }

  get alias(): Named | undefined {
    const symbol = this.#registry.backend.aliasOf(this.native);
    return symbol && this.#registry.symbol(symbol);
  }

  /** The arguments of a generic class, interface, array or tuple. */
  get typeArguments(): readonly Type[] {
    const { checker, enums } = this.#registry.backend;
    const reference = this.native as ts.TypeReference;
    if (!this.#hasObjectFlag(enums.ObjectFlags.Reference)) return [];
    return (this.#typeArguments ??= checker
      .getTypeArguments(reference)
      .map((each) => this.#wrap(each)));
  }

  get listKind(): 'array' | 'tuple' | 'none' {
    const { checker, enums } = this.#registry.backend;
    if (!this.#hasObjectFlag(enums.ObjectFlags.Reference)) return 'none';
    return (this.#listKind ??= checker.isTupleType(this.native)
      ? 'tuple'
      : checker.isArrayType(this.native)
        ? 'array'
        : 'none');
  }

  get properties(): readonly Named[] {
    return (this.#properties ??= this.#registry.backend.checker
      .getPropertiesOfType(this.native)
      .map((each) => this.#registry.symbol(each)));
  }

  /** The properties, with their types asked for in one round trip. */
  get typedProperties(): readonly Named[] {
    const { batches, backend } = this.#registry;
    if (batches) backend.ask.typeOf.ahead?.(this.properties.map(({ native }) => native));
    return this.properties;
  }

  /** The property as `properties` lists it, whose name may be that of a symbol or be private. */
  ownProperty(name: string): Named | undefined {
    return (this.#ownProperties ??= new Map(this.properties.map((each) => [each.name, each]))).get(
      name,
    );
  }

  property(name: string): Named | undefined {
    const known = (this.#propertiesByName ??= new Map(
      this.#properties?.map((each) => [each.name, each]),
    ));
    if (!known.has(name)) {
      const symbol = this.#registry.backend.checker.getPropertyOfType(this.apparent.native, name);
      known.set(name, symbol && this.#registry.symbol(symbol));
    }
    return known.get(name);
  }

  get indexes(): readonly IndexSignature[] {
    return (this.#indexes ??= this.#registry.backend
      .indexesOf(this.apparent.native)
      .map(({ key, type, declaration }) => ({
        key: this.#wrap(key),
        type: this.#wrap(type),
        declaration: declaration && this.#registry.declaration(declaration),
      })));
  }

  /** The call signatures. */
  get signatures(): readonly Signature[] {
    return (this.#signatures ??= this.apparent.native
      .getCallSignatures()
      .map(this.#registry.signature));
  }

  /** The construct signatures. */
  get constructors(): readonly Signature[] {
    return (this.#constructors ??= this.apparent.native
      .getConstructSignatures()
      .map(this.#registry.signature));
  }

  isAssignableTo(target: Type): boolean {
    if (this === target) return true;
    const known = (this.#assignable ??= new Map());
    if (!known.has(target))
      known.set(
        target,
        this.#registry.backend.checker.isTypeAssignableTo(this.native, target.native),
      );
    return known.get(target)!;
  }

  #hasObjectFlag(flags: number): boolean {
    return this.kind === 'object' && ((this.native as ts.ObjectType).objectFlags & flags) !== 0;
  }

  #typesInside(): readonly Type[] {
    return (this.#inner ??= this.#registry.backend
      .typesIn(this.native)
      .map((each) => this.#wrap(each)));
  }

  #wrap(native: ts.Type): Type {
    return this.#registry.type(native);
  }
}

/** A symbol: whatever a name refers to. */
export class Named {
  readonly name: string;
  readonly native: ts.Symbol;
  readonly #registry: Registry;
  #type: Type | undefined;
  #target: Named | undefined;
  #declarations: readonly Declaration[] | undefined;

  constructor(native: ts.Symbol, registry: Registry) {
    this.name = native.name;
    this.native = native;
    this.#registry = registry;
  }

  is(flag: keyof typeof ts.SymbolFlags): boolean {
    return (this.native.flags & this.#registry.backend.enums.SymbolFlags[flag]) !== 0;
  }

  /** What an import or a re-export stands for; any other symbol itself. */
  get target(): Named {
    const { ask } = this.#registry.backend;
    return (this.#target ??= this.is('Alias')
      ? this.#registry.symbol(ask.targetOf(this.native))
      : this);
  }

  /** The type that its value is declared with. */
  get type(): Type {
    return (this.#type ??= this.#registry.type(this.#registry.backend.ask.typeOf(this.native)));
  }

  get declarations(): readonly Declaration[] {
    return (this.#declarations ??= this.#registry.backend
      .declarationsOf(this.native)
      .map((each) => this.#registry.declaration(each)));
  }

  isFrom(...provenances: Provenance[]): boolean {
    return this.declarations.some(({ provenance }) => provenances.includes(provenance));
  }
}

/** `parameter is Type`, `asserts parameter is Type`, or `asserts parameter` with no type. */
export interface Predicate {
  readonly asserts: boolean;
  readonly parameter: number;
  readonly type: Type | undefined;
}

export class Signature {
  readonly native: ts.Signature;
  readonly #registry: Registry;
  #parameters: readonly Named[] | undefined;
  #result: Type | undefined;
  #predicate: { readonly found: Predicate | undefined } | undefined;

  constructor(native: ts.Signature, registry: Registry) {
    this.native = native;
    this.#registry = registry;
  }

  get declaration(): Declaration | undefined {
    const native = this.#registry.backend.declarationOfSignature(this.native);
    return native && this.#registry.declaration(native);
  }

  get isGeneric(): boolean {
    return !!this.native.typeParameters?.length;
  }

  get parameters(): readonly Named[] {
    return (this.#parameters ??= this.native
      .getParameters()
      .map((each) => this.#registry.symbol(each)));
  }

  /** What the type parameters stand for in the call that this signature was resolved for. */
  get typeArguments(): readonly Type[] {
    const { checker } = this.#registry.backend;
    return (
      checker.getTypeArgumentsForResolvedSignature(this.native)?.map(this.#registry.type) ?? []
    );
  }

  get thisParameter(): Named | undefined {
    const symbol = this.#registry.backend.thisParameterOf(this.native);
    return symbol && this.#registry.symbol(symbol);
  }

  get hasRest(): boolean {
    return this.#registry.backend.hasRest(this.native);
  }

  get result(): Type {
    return (this.#result ??= this.#registry.type(
      this.#registry.backend.checker.getReturnTypeOfSignature(this.native),
    ));
  }

  get predicate(): Predicate | undefined {
    return (this.#predicate ??= { found: this.#readPredicate() }).found;
  }

  #readPredicate(): Predicate | undefined {
    const { checker, enums } = this.#registry.backend;
    const found = checker.getTypePredicateOfSignature(this.native);
    if (found?.parameterIndex === undefined) return undefined;
    return {
      asserts: found.kind === enums.TypePredicateKind.AssertsIdentifier,
      parameter: found.parameterIndex,
      type: found.type && this.#registry.type(found.type),
    };
  }
}
