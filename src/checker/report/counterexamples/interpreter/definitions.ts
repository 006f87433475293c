// The values of functions, classes and enums.
import type { Node } from '../../../compiler/node.js';
import { localVariable } from '../../../compiler/scopes.js';
import { isClass, isFunction, parametersOf, writerOf } from '../../../compiler/syntax.js';
import { makeInput } from '../inputs/make.js';
import { bindParameters, defineFunction, defineMethod, nested } from './functions.js';
import { defineProperty, keyOf } from './properties.js';
import { closureOf, Scope, standingFor, type Run } from './run.js';
import { giveUp, Lazy } from './values.js';
import { declare, readVariable } from './variables.js';

export function define(run: Run, node: Node, scope: Scope): unknown {
  if (isClass(node)) return defineClass(run, node, scope);
  if (node.kind === 'EnumDeclaration') return defineEnum(run, node, scope);
  if (!isFunction(node)) giveUp();
  if (node.find('body')) return defineFunction(run, node, scope);
  const name = node.get('name');
  const callee = run.analysis.whole.calleeOf(name);
  if (callee.kind === 'source') return defineFunction(run, callee.node, scope);
  return makeInput(run, { text: name.text, node: name, type: run.analysis.program.typeAt(name) });
}

function defineEnum(run: Run, node: Node, outer: Scope): object {
  const isAmbient = node.hasModifier('DeclareKeyword') || /\.d\.[cm]?ts$/.test(node.fileName);
  const isMerged = run.analysis.program.symbolAt(node.get('name'))?.declarations.length !== 1;
  if (isAmbient || isMerged) giveUp();
  const [object, scope] = [{}, new Scope(outer)];
  let value: unknown = -1;
  for (const member of node.list('members')) {
    const [name, initializer] = [member.get('name'), member.find('initializer')];
    run.spend(1);
    value = initializer ? run.evaluate(initializer, scope) : (value as number) + 1;
    defineProperty(object, name.text, { value });
    if (typeof value === 'number') defineProperty(object, `${value}`, { value: name.text });
    if (name.kind === 'Identifier') declare(name, value, scope);
  }
  return object;
}

const isStatic = (member: Node): boolean => member.hasModifier('StaticKeyword');

function baseOf(run: Run, node: Node, scope: Scope): { prototype: object } | undefined {
  const expression = node.list('heritageClauses')[0]?.children[0]?.find('expression');
  const type = expression && run.analysis.program.typeAt(expression);
  // After `extends` stands a constructor, and after `implements` the type of an instance.
  if (!type || (type.kind === 'object' && type.constructors.length === 0)) return undefined;
  const base = run.evaluate(expression, scope) as { prototype: object };
  return closureOf(base) || base === Error ? base : giveUp();
}

/** A static field has the value of its initializer if nothing writes it, and is an input otherwise. */
function defineStaticField(run: Run, made: object, field: Node, scope: Scope): void {
  const { program } = run.analysis;
  const [name, initializer] = [field.get('name'), field.find('initializer')];
  const key = keyOf(run, name, scope);
  let lazy = new Lazy(() =>
    initializer && !program.named('accesses', key).some(writerOf)
      ? run.evaluate(initializer, new Scope(scope, { self: { value: made } }))
      : makeInput(run, {
          text: `${field.parent!.find('name')?.text}.${key}`,
          node: name,
          type: program.typeAt(name),
        }),
  );
  defineProperty(made, key, {
    get: () => lazy.value,
    set: (value: unknown) => (lazy = new Lazy(() => value)),
  });
}

function initializeFields(run: Run, node: Node, self: object, scope: Scope): void {
  for (const field of node.list('members')) {
    if (field.kind !== 'PropertyDeclaration' || isStatic(field)) continue;
    const [key, initializer] = [keyOf(run, field.get('name'), scope), field.find('initializer')];
    if (initializer || !(key in self))
      defineProperty(self, key, { value: initializer && run.evaluate(initializer, scope) });
  }
}

function defineClass(run: Run, node: Node, outer: Scope): object {
  const members = node.list('members');
  const isOpaque = (each: Node): boolean =>
    each.kind === 'ClassStaticBlockDeclaration' ||
    each.hasModifier('Decorator') ||
    each.hasModifier('DeclareKeyword');
  if ([node, ...members].some(isOpaque)) giveUp();
  run.spend(members.length);
  const scope = new Scope(outer);
  const base = baseOf(run, node, outer);
  const made = function (): never {
    return giveUp();
  };
  if (base) Object.setPrototypeOf(made.prototype, base.prototype);
  if (base && closureOf(base)) Object.setPrototypeOf(made, base);
  if (node.find('name')) declare(node.get('name'), made, scope);
  for (const member of members) {
    if (member.kind === 'PropertyDeclaration' && isStatic(member))
      defineStaticField(run, made, member, scope);
    else if (isFunction(member) && member.kind !== 'Constructor' && member.find('body'))
      defineMethod(
        run,
        isStatic(member) ? made : (made.prototype as object),
        member,
        scope,
        isStatic(member) ? base : base?.prototype,
      );
  }
  const constructor = members.find((each) => each.kind === 'Constructor' && each.find('body'));

  function construct(value: object, args: readonly unknown[]): object {
    const callSuper = (given: readonly unknown[]): void => {
      if (base) closureOf(base)?.invoke({ value }, given, false);
      for (const parameter of constructor ? parametersOf(constructor) : []) {
        const name = parameter.get('name');
        if (parameter.list('modifiers').length > 0)
          defineProperty(value, name.text, {
            value: readVariable(run, localVariable(name)!, inner),
          });
      }
      initializeFields(run, node, value, inner);
    };
    const inner = new Scope(scope, { self: { value }, callSuper, inherited: base?.prototype });
    if (constructor) bindParameters(run, constructor, args, inner);
    if (!constructor || !base) callSuper(args);
    return constructor && run.execute(constructor.get('body'), inner)?.value ? giveUp() : value;
  }

  return standingFor(made, {
    node,
    invoke: (self, args) =>
      nested(run, () =>
        construct((self?.value ?? Object.create(made.prototype as object)) as object, args),
      ),
  });
}
