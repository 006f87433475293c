// An object that is an input. Each of its properties is made when it is first read.
import { membersAt, type Member } from '../../../compiler/members.js';
import { memoize } from '../../../compiler/memo.js';
import type { Node } from '../../../compiler/node.js';
import { isFunction, isLambda, unwrap, writerOf } from '../../../compiler/syntax.js';
import { limitsNumbers, valuesOf } from '../../../compiler/type-values.js';
import type { Named, Type } from '../../../compiler/types.js';
import type { Analysis } from '../../../flow/analysis.js';
import { Flag, hasNumerics, isEmpty, type Value } from '../../../values/value.js';
import { closureOf, Scope, type Origin, type Run } from '../interpreter/run.js';
import { giveUp, ON_ESCAPE } from '../interpreter/values.js';
import { isAmong, NO_OR_YES } from './domains.js';
import { showAccess, showObject } from './show.js';

/** Where an input is read. With neither `type` nor `values`, it is of type `any`. */
export interface Site {
  readonly text: string;
  readonly node: Node;
  readonly type: Type | undefined;
  readonly values?: Value | undefined;
  readonly origin?: Origin | undefined;
  /** It is shown inside another input, as an element is. */
  readonly isPart?: boolean;
  /** It is a parameter that is taken apart at once, so its properties go by their own names. */
  readonly isUnpacked?: boolean;
  /** Collects the keys of the choices that make the whole input. */
  readonly keys: string[];
}

export interface Made {
  readonly value: unknown;
  readonly show: () => string;
  /** Whether other inputs say all that there is to say of it. */
  readonly isImplied?: () => boolean;
}

interface Makers {
  whole(run: Run, site: Omit<Site, 'keys'>): unknown;
  part(run: Run, site: Site): Made;
}

/** The compilers put a prefix before a private name. */
const keyOf = ({ name }: Named): string => name.replace(/^.*@#/, '#');

function memberAt(owner: Type, key: string): Member | undefined {
  if (!key.startsWith('#')) return membersAt(owner, key)[0];
  const symbol = owner.properties.find((each) => keyOf(each) === key);
  return symbol && { owner, type: symbol.type, symbol };
}

const declarationsOf = memoize((symbol: Named) =>
  symbol.declarations.filter(({ provenance }) => provenance === 'project').map(({ node }) => node),
);

/** The initializer of a field that nothing writes, if that is a function or a primitive. */
export function fixedInitializer(
  { program, whole }: Analysis,
  field: Node,
  member: Member,
): Node | undefined {
  const { owner, type, symbol } = member;
  const initializer = field.kind === 'PropertyDeclaration' && field.find('initializer');
  if (!initializer || !symbol || !type) return undefined;
  if (!isLambda(unwrap(initializer)) && valuesOf(type).flags & Flag.object) return undefined;
  const isWritten =
    program.named('accesses', keyOf(symbol)).some(writerOf) ||
    whole.writes.to({ owner, type, symbol }).length > 0;
  return isWritten ? undefined : initializer;
}

/** The host keeps numbers such as `offsetWidth` in ranges that their types do not tell. */
export const isPlainNumber = (type: Type): boolean =>
  type.members.some(({ kind }) => kind === 'number') &&
  hasNumerics(valuesOf(type)) &&
  !limitsNumbers(type);

export function makeObject(run: Run, site: Site, type: Type | undefined, makers: Makers): Made {
  const known = new Map<string, { value: unknown; time: number }>();
  const shown = new Map<string, () => string>();
  let givenTo: string | undefined;
  let isListed = false;
  let isRead = false;

  const codeOf = (member: Member | undefined, kind: Node['kind']): Node | undefined =>
    member?.symbol &&
    declarationsOf(member.symbol).find(
      (each) =>
        each.kind === kind &&
        isFunction(each) &&
        each.find('body') &&
        each.parent!.kind !== 'ObjectLiteralExpression',
    );
  const callAccessor = (accessor: Node, args: unknown[]): unknown =>
    closureOf(run.rules.define(run, accessor, run.module))!.invoke({ value: proxy }, args, false);

  function makeProperty(
    key: string,
    member: Member | undefined,
    after: string | undefined,
  ): unknown {
    const { symbol } = member ?? {};
    if (type && (!member?.type || (symbol?.isFrom('language') && isPlainNumber(member.type))))
      giveUp();
    const declaration = symbol && declarationsOf(symbol)[0];
    // The type of an object literal does not tell what the literal's own functions do.
    if (declaration?.parent!.kind === 'ObjectLiteralExpression' && member?.type?.signatures.length)
      giveUp();
    const fixed = declaration && fixedInitializer(run.analysis, declaration, member!);
    if (fixed) return run.evaluate(fixed, new Scope(run.module, { self: { value: proxy } }));
    const text = (site.isUnpacked ? key : showAccess(site.text, key)) + (after ? ` ${after}` : '');
    const property = { text, node: declaration?.find('name') ?? site.node, type: member?.type };
    isRead = true;
    if (!site.isPart || after) return makers.whole(run, property);
    const { value, show } = makers.part(run, { ...property, keys: site.keys, isPart: true });
    shown.set(key, show);
    return value;
  }

  /** The search decides whether other code has written to a property since it was last seen. */
  function refresh(key: string, member: Member | undefined, value: unknown): unknown {
    const isOurs = member?.symbol?.isFrom('project');
    const later = isOurs ? run.analysis.whole.laterValuesOf(member!) : undefined;
    // Once a callback may have run at either of two times, "after" names no one place.
    if (!later || isEmpty(later) || run.schedulers.length > 0) return value;
    if (!run.choose(`${showAccess(site.text, key)} changes ${run.interruptions.at(-1)}`, NO_OR_YES))
      return value;
    const changed = makeProperty(key, member, run.interruptions.at(-1));
    return isAmong(changed, later) ? changed : giveUp();
  }

  function read(key: string | symbol): unknown {
    if (typeof key === 'symbol') giveUp();
    const time = run.interruptions.length;
    const seen = known.get(key);
    if (seen?.time === time) return seen.value;
    const member = type && memberAt(type, key);
    const getter = codeOf(member, 'GetAccessor');
    if (getter) return callAccessor(getter, []);
    const method = codeOf(member, 'MethodDeclaration');
    if (method && !seen) return run.rules.define(run, method, run.module);
    if (!seen && isListed && !member?.symbol) return undefined;
    const value = seen ? refresh(key, member, seen.value) : makeProperty(key, member, givenTo);
    known.set(key, { value, time });
    return value;
  }

  function write(key: string | symbol, value: unknown): boolean {
    if (typeof key === 'symbol') giveUp();
    const setter = codeOf(type && memberAt(type, key), 'SetAccessor');
    if (setter) callAccessor(setter, [value]);
    else known.set(key, { value, time: run.interruptions.length });
    return true;
  }

  function ownKeys(): string[] {
    if (!type || type.nominal?.is('Class') || type.nominal?.isFrom('language')) giveUp();
    if (type.indexes.some(({ key }) => key.kind === 'string') && !isListed) {
      for (const key of ['a', 'b'])
        if (run.choose(`${showAccess(site.text, key)} exists`, NO_OR_YES)) read(key);
    }
    isListed = true;
    const declared = type.properties.filter(
      (each) => !each.is('Optional') || read(each.name) !== undefined,
    );
    return [...new Set([...declared.map(keyOf).sort(), ...known.keys()])];
  }

  function has(key: string | symbol): boolean {
    if (typeof key === 'symbol' || !type) giveUp();
    const { symbol, type: declared } = memberAt(type, key) ?? {};
    if (known.get(key)?.value !== undefined || (symbol && !symbol.is('Optional'))) return true;
    return !!declared && read(key) !== undefined;
  }

  function forget(interruption: string): void {
    givenTo = interruption;
    known.clear();
  }

  const isCallable = !!type && type.signatures.length + type.constructors.length > 0;
  const proxy: object = new Proxy(isCallable ? () => {} : {}, {
    get: (_, key) => (key === ON_ESCAPE ? forget : read(key)),
    set: (_, key, value) => write(key, value),
    has: (_, key) => has(key),
    ownKeys,
    getOwnPropertyDescriptor: (_, key) =>
      has(key) ? { get: () => read(key), enumerable: true, configurable: true } : undefined,
    apply: giveUp,
    defineProperty: giveUp,
    deleteProperty: giveUp,
    getPrototypeOf: giveUp,
    preventExtensions: giveUp,
  });
  return {
    value: proxy,
    show: () =>
      isCallable ? '() => {}' : showObject([...shown].map(([key, show]) => [key, show()])),
    isImplied: () => !site.isPart && (isRead || (!isListed && site.type?.members.length === 1)),
  };
}
