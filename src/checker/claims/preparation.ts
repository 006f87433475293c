// Work that the check of a file would do on demand, done where it costs less.
import { lookAhead, type Likely } from '../compiler/look-ahead.js';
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
  readonly #likely = new Map<Node, Likely>();

  /** Fetches the syntax trees. The native compiler is done sooner if it does that before it checks. */
  constructor(program: Program) {
    this.#program = program;
    carriersIn(program);
  }

  /** What can be found out about a file with no question to the compiler. */
  read(file: Node): Likely {
    if (!this.#likely.has(file)) {
      const { typed, handed, roots } = surveysIn(this.#program)(file);
      this.#likely.set(file, {
        typed: typed.concat(handed.flatMap(typedPartsOf)),
        outerNames: roots
          .filter(isOuterVariable)
          .map((name) => this.#program.outerNames.firstUseOf(name)),
      });
    }
    return this.#likely.get(file)!;
  }

  /** Puts the likely questions about these files together. */
  ask(files: readonly Node[]): void {
    lookAhead(this.#program, () => files.map((file) => this.read(file)));
  }
}
