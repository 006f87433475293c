// Work that the check of a file would do on demand, done where it costs less.
import { lookAhead, type Likely } from '../compiler/look-ahead.js';
import { memoize } from '../compiler/memo.js';
import type { Node } from '../compiler/node.js';
import type { Program } from '../compiler/program.js';
import { localVariable } from '../compiler/scopes.js';
import { typedPartsOf } from './loose-flows.js';
import { carriersIn } from './relevance.js';
import { surveysIn } from './survey.js';

const isOuterVariable = (root: Node): boolean =>
  root.kind === 'Identifier' && !/^Jsx\w+Element$/.test(root.parent!.kind) && !localVariable(root);

export class Preparation {
  readonly #program: Program;

  /** Fetches the syntax trees. The native compiler is done sooner if it does that before it checks. */
  constructor(program: Program) {
    this.#program = program;
    carriersIn(program);
  }

  /** What can be found out about a file with no question to the compiler. */
  readonly read: (file: Node) => Likely = memoize((file: Node) => {
    const { typed, handed, roots } = surveysIn(this.#program)(file);
    return {
      typed: typed.concat(handed.flatMap(typedPartsOf)),
      outerNames: roots
        .filter(isOuterVariable)
        .map((name) => this.#program.outerNames.firstUseOf(name)),
    };
  });

  /** Puts the likely questions about these files together. */
  ask(files: readonly Node[]): void {
    lookAhead(this.#program, () => files.map(this.read));
  }
}
