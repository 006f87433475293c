// The named bounds that hold for a signature, a type or a variable.
import { sitesOf, type Sites } from '../../compiler/bounds/sites.js';
import { presentMembers } from '../../compiler/members.js';
import { memoize } from '../../compiler/memo.js';
import type { Node } from '../../compiler/node.js';
import type { Program } from '../../compiler/program.js';
import { isNeverWritten, variableAt } from '../../compiler/scopes.js';
import {
  isCall,
  isClass,
  isLambda,
  nameOf,
  outermostWrapper,
  parametersOf,
  unwrap,
} from '../../compiler/syntax.js';
import type { Signature, Type } from '../../compiler/types.js';
import type { WholeProgram } from '../program/whole-program.js';
import {
  boundKeysOf,
  referencesIn,
  rewritten,
  type Contract,
  type Invariant,
  type Limit,
  type Reference,
} from './limits.js';
import { isGlobal, propertyOf, readonlyArgumentOf } from './names.js';
import { isCallable, isField, keptOf, ownerOf, Readings } from './readings.js';

export const NO_CONTRACT: Contract = { preconditions: [], postconditions: [] };

export const limitsOf = ({ preconditions, postconditions }: Contract): Limit[] => [
  ...preconditions,
  ...postconditions,
];

/** Whether a reference means another value each time that the function around it runs. */
export const isLocal = ({ root }: Reference): boolean =>
  root.kind === 'variable' && !isGlobal(root.declaration);

export class Contracts {
  readonly program: Program;
  readonly sites: Sites;
  readonly readings: Readings;

  constructor(whole: WholeProgram) {
    this.program = whole.program;
    this.sites = sitesOf(whole.program);
    this.readings = new Readings(whole);
  }

  /** The declaration of a signature, unless it is the language's or this package's. */
  declarationOf({ declaration }: Signature): Node | undefined {
    return declaration && this.sites.declarationsOf({ declarations: [declaration] })[0];
  }

  /** That of its annotations. A function that is written in a typed place has that type's as well. */
  readonly of: (signature: Node) => Contract = memoize((signature: Node) => {
    const own = this.#writtenOn(signature);
    const inherited = this.#inheritedBy(signature);
    const contract = {
      preconditions: [...own.preconditions, ...inherited.preconditions],
      postconditions: [...own.postconditions, ...inherited.postconditions],
    };
    return limitsOf(contract).length > 0 ? contract : NO_CONTRACT;
  });

  ofSignature(signature: Signature): Contract {
    const declaration = this.declarationOf(signature);
    return declaration ? this.of(declaration) : NO_CONTRACT;
  }

  #writtenOn(signature: Node): Contract {
    if (!isCallable(signature)) return NO_CONTRACT;
    const { preconditions, postconditions } = this.readings.ofSignature(signature);
    return { preconditions: keptOf(preconditions), postconditions: keptOf(postconditions) };
  }

  #placeOf(owner: Node): Type | undefined {
    if (isLambda(owner)) return this.program.expectedType(owner);
    const isMethod =
      owner.kind === 'MethodDeclaration' && owner.parent!.kind === 'ObjectLiteralExpression';
    const key = isMethod ? nameOf(owner.get('name')) : undefined;
    const object = key === undefined ? undefined : this.program.expectedType(owner.parent!);
    const [only, ...others] = object ? presentMembers(object) : [];
    return others.length === 0 ? only?.property(key!)?.type : undefined;
  }

  #inheritedBy(owner: Node): Contract {
    const place = this.#placeOf(owner);
    const [only, ...others] = (place ? presentMembers(place) : []).flatMap(
      (each) => each.signatures,
    );
    const expected = only && others.length === 0 ? this.declarationOf(only) : undefined;
    // Where its type is inferred, a function is its own context.
    if (!expected || expected === owner) return NO_CONTRACT;
    const moved = <Kept extends Limit>(limits: readonly Kept[]): Kept[] =>
      limits.flatMap((limit) => {
        const bound = rewritten(limit.bound, (each) =>
          each.root.kind === 'this' && isLambda(owner)
            ? undefined
            : this.seenFrom(owner, expected, each),
        );
        return bound ? [{ ...limit, bound }] : [];
      });
    const { preconditions, postconditions } = this.#writtenOn(expected);
    return { preconditions: moved(preconditions), postconditions: moved(postconditions) };
  }

  /**
   * A name in the signature that is expected of a function, as the code there would say it. For the
   * callback in `each(names, (at) => …)`, the parameter `list` of `each` is `names`.
   */
  seenFrom(callback: Node, expected: Node, reference: Reference): Reference | undefined {
    const { root, path } = reference;
    if (root.kind !== 'variable' || isGlobal(root.declaration)) return reference;
    const call = outermostWrapper(callback).parent!;
    if (call === expected.parent) return reference;
    const signature = isCall(call) ? this.program.signatureOf(call) : undefined;
    const callee = signature && this.declarationOf(signature);
    const position =
      callee && callee === expected.parent!.parent
        ? parametersOf(callee).indexOf(root.declaration)
        : -1;
    const given = call.list('arguments').slice(0, position + 1);
    const isPlain =
      !root.declaration.find('initializer') &&
      !root.declaration.find('dotDotDotToken') &&
      given.every(({ kind }) => kind !== 'SpreadElement');
    const name = isPlain && given[position] && unwrap(given[position]);
    const variable = name && name.kind === 'Identifier' && variableAt(this.program, name);
    if (!variable || !isNeverWritten(variable)) return undefined;
    const { declaration } = variable;
    const text = [variable.name.text, ...path].join('.');
    return { ...reference, root: { kind: 'variable', declaration }, text };
  }

  /** The signatures that a call may go to: that which the compiler chose, or all those of a union. */
  readonly calleesOf: (call: Node) => readonly Signature[] = memoize((call: Node) => {
    const callee = call.find('tag') ?? call.find('tagName') ?? call.get('expression');
    const members = presentMembers(this.program.typeAt(callee));
    if (members.length > 1)
      return members.flatMap((each) => [...each.signatures, ...each.constructors]);
    return [this.program.signatureOf(call) ?? []].flat();
  });

  /**
   * Whether a call names the very function that a signature was written for, so that the local
   * names in its bounds are those in scope. A function that is passed around may come from another run.
   */
  isDirect(callee: Node, signature: Node): boolean {
    const name = unwrap(callee);
    const variable = name.kind === 'Identifier' ? variableAt(this.program, name) : undefined;
    if (!variable || !isNeverWritten(variable)) return false;
    const { declaration } = variable;
    const initializer =
      declaration.kind === 'VariableDeclaration' && declaration.find('initializer');
    return (
      declaration === signature ||
      (!!initializer && unwrap(initializer) === signature) ||
      (declaration.is('Parameter', 'VariableDeclaration') && declaration.find('type') === signature)
    );
  }

  /**
   * What holds of the fields of every value of a type. A spread or a mapped type keeps the
   * declaration of a field and may replace its bound, so it has none.
   */
  readonly invariantsOf: (type: Type) => readonly Invariant[] = memoize((type: Type) => {
    const members = presentMembers(type);
    if (members.length !== 1 || members[0] !== type) {
      const [first = [], ...others] = members.map(this.invariantsOf);
      return first.filter((each) => others.every((list) => list.includes(each)));
    }
    if (type.kind === 'intersection') return [...new Set(type.parts.flatMap(this.invariantsOf))];
    if (type.kind !== 'object' || type.listKind !== 'none') return [];
    const inner = readonlyArgumentOf(type);
    if (inner) return this.invariantsOf(inner);
    const declarations = type.symbol ? this.sites.declarationsOf(type.symbol) : [];
    if (type.nominal ? declarations.length === 0 : declarations[0]?.kind !== 'TypeLiteral')
      return [];
    return type.properties
      .flatMap((property) => this.sites.declarationsOf(property).filter(isField))
      .flatMap((field) => keptOf(this.readings.ofField(field)))
      .filter((invariant) => this.#hasBoundOf(type, invariant));
  });

  /** A subtype of an interface may declare the bound again, and not as readonly. */
  #hasBoundOf(type: Type, invariant: Invariant): boolean {
    const owner = this.readings.typeOfOwner(invariant.field)!;
    return boundKeysOf(invariant).every((key) => {
      const [own, first] = [type, owner].map(
        (each) => propertyOf(each, key)?.declarations[0]?.node,
      );
      const isClassField = !!own && ownerOf(own).is('ClassDeclaration', 'ClassExpression');
      return own === first || (isClassField && own.hasModifier('ReadonlyKeyword'));
    });
  }

  /** The limits of a variable, a cast or a `satisfies`. */
  ofLocal(node: Node): Limit[] {
    return node.find('type') ? keptOf(this.readings.ofLocal(node)) : [];
  }

  /** The names in all the bounds. */
  get globalNames(): ReadonlySet<string> {
    return (this.#globalNames ??= new Set([...this.sites.all].flatMap(identifiersIn)));
  }

  #globalNames: ReadonlySet<string> | undefined;
}

const identifiersIn = (node: Node): string[] =>
  node.kind === 'Identifier' ? [node.text] : node.children.flatMap(identifiersIn);

/** Whether a contract names something that only its own scope has. */
export const namesLocals = (contract: Contract): boolean =>
  limitsOf(contract).some(({ bound }) => referencesIn(bound).some(isLocal));

/** The type of `this` in the code at a node. */
export function selfAt({ readings }: Contracts, node: Node): Type | undefined {
  for (let member = node; member.parent; member = member.parent) {
    if (isClass(member.parent)) return readings.typeOfOwner(member);
    if (member.is('FunctionDeclaration', 'FunctionExpression', 'MethodDeclaration')) break;
  }
  return undefined;
}

/** None if the program has no named bound, and then they cost nothing more. */
export const contractsOf: (whole: WholeProgram) => Contracts | undefined = memoize(
  (whole: WholeProgram) => (sitesOf(whole.program).all.size > 0 ? new Contracts(whole) : undefined),
);
