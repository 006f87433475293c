// What the analysis of one function needs to know of all the others. Each part is found on demand.
import type { Member } from '../../compiler/members.js';
import type { Node } from '../../compiler/node.js';
import type { Program } from '../../compiler/program.js';
import { joinAll, ANYTHING, type Value } from '../../values/value.js';
import type { BuiltIn } from '../../library/built-ins.js';
import { findAccessors, type Accessors } from './accessors.js';
import { calleeResolver, type Callee } from './callees.js';
import { globalResolver } from './globals.js';
import { findReflectedWrites, type ReflectedWrite } from './reflective-calls.js';
import { Tables } from './tables.js';
import { Writes } from './writes.js';

export class WholeProgram {
  readonly program: Program;
  readonly globalOf: (expression: Node) => string | undefined;
  readonly calleeOf: (expression: Node) => Callee;
  readonly writes: Writes;
  readonly tables: Tables = new Tables(this);
  #reflected: readonly ReflectedWrite[] | undefined;
  #accessors: Accessors | undefined;

  constructor(program: Program) {
    this.program = program;
    this.globalOf = globalResolver(program);
    this.writes = new Writes(program, () => this.reflectedWrites);
    this.calleeOf = calleeResolver(program, this.writes, this.globalOf);
  }

  get accessors(): Accessors {
    return (this.#accessors ??= findAccessors(this.program, this.reflectedWrites, this.globalOf));
  }

  /** The table's entry for what a call or a `new` calls. */
  builtInOf(call: Node): BuiltIn | undefined {
    const callee = this.calleeOf(call.get('expression'));
    return callee.kind === 'built-in' ? callee.entry : undefined;
  }

  /** What other code may put in a member once its object has been made: nothing, if it stays as it is. */
  laterValuesOf({ owner, type, symbol }: Member): Value {
    const isOurs = symbol?.isFrom('project') && !symbol.is('Accessor');
    if (!symbol || !isOurs || this.accessors.readingOf(symbol.name) !== 'stored') return ANYTHING;
    return joinAll(this.writes.to({ owner, type, symbol }).map(({ values }) => values()));
  }

  get reflectedWrites(): readonly ReflectedWrite[] {
    return (this.#reflected ??= findReflectedWrites(this.program, this.globalOf));
  }
}
