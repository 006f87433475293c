// An object that is an input. Each of its properties is made when it is first read.
import type { Member } from '../../../compiler/members.js';
import type { Node } from '../../../compiler/node.js';
import type { Type } from '../../../compiler/types.js';
import { hostValuesOf } from '../../../library/types.js';
import { isEmpty, type Value } from '../../../values/value.js';
import { requireInvariants } from '../../bounds/input-objects.js';
import { closureOf, Scope, type Origin, type Run } from '../interpreter/run.js';
import { giveUp, ON_ESCAPE } from '../interpreter/values.js';
import { fixedInitializer } from './constants.js';
import { isAmong, isObject, isPlainNumber, NO_OR_YES } from './domains.js';
import { codeOf, declarationsOf, isReadonly, keyOf, memberAt } from './members.js';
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
  /** For a new value of a property: its text without the words that say when, and those words. */
  readonly renewal?: { readonly text: string; readonly after: string } | undefined;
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

export function makeObject(run: Run, site: Site, type: Type | undefined, makers: Makers): Made {
  const known = new Map<string, { value: unknown; time: number }>();
  const shown = new Map<string, () => string>();
  let givenTo: string | undefined;
  let isListed = false;
  let isRead = false;

  const callAccessor = (accessor: Node, args: unknown[]): unknown =>
    closureOf(run.rules.define(run, accessor, run.module))!.invoke({ value: proxy }, args, false);

  function makeProperty(
    key: string,
    member: Member | undefined,
    after: string | undefined,
  ): unknown {
    const { symbol } = member ?? {};
    const values = member && hostValuesOf(member);
    // The host keeps numbers such as `offsetWidth` in ranges that their types do not tell.
    if (
      type &&
      (!member?.type || (!values && symbol?.isFrom('language') && isPlainNumber(member.type)))
    )
      giveUp();
    const declaration = symbol && declarationsOf(symbol)[0];
    // The type of an object literal does not tell what the literal's own functions do.
    if (declaration?.parent!.kind === 'ObjectLiteralExpression' && member?.type?.signatures.length)
      giveUp();
    const fixed = declaration && fixedInitializer(run.analysis, declaration, member!);
    if (fixed) return run.evaluate(fixed, new Scope(run.module, { self: { value: proxy } }));
    const text = site.isUnpacked ? key : showAccess(site.renewal?.text ?? site.text, key);
    const when = after ?? site.renewal?.after;
    const property = {
      text: when ? `${text} ${when}` : text,
      node: declaration?.find('name') ?? site.node,
      type: member?.type,
      ...(values && { values, origin: 'language' as const }),
      renewal: when ? { text, after: when } : undefined,
    };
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
    const after = givenTo && !isReadonly(member) ? givenTo : undefined;
    const value = seen ? refresh(key, member, seen.value) : makeProperty(key, member, after);
    known.set(key, { value, time });
    if (type && (!seen || seen.value !== value)) requireInvariants(run, type, key, proxy);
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
    for (const [key, { value }] of known)
      if (isObject(value) || !isReadonly(type && memberAt(type, key))) known.delete(key);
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
