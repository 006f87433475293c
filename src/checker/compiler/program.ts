import type ts from 'typescript';
import type { Backend, CompilerError, NativeDeclaration, Questions } from './backend.js';
import { provenanceOf, type Provenance } from './provenance.js';
import { memoize } from './memo.js';
import { Node } from './node.js';
import { OuterNames } from './outer-names.js';
import { Named, Signature, Type, type Declaration, type Registry } from './types.js';

/** A compiled program, as the analysis sees it. */
export class Program {
  readonly hasStrictNulls: boolean;
  readonly ask: Questions;
  readonly outerNames: OuterNames;
  readonly #backend: Backend;
  readonly #registry: Registry;
  readonly #provenances = new Map<string, Provenance>();
  readonly #files = new Map<string, Node>();
  #fileNames: readonly string[] | undefined;

  constructor(backend: Backend) {
    this.hasStrictNulls = backend.hasStrictNulls;
    this.ask = backend.ask;
    this.outerNames = new OuterNames(backend.hasReferences);
    this.#backend = backend;
    this.#registry = {
      backend,
      type: memoize((native: ts.Type) => new Type(native, this.#registry)),
      symbol: memoize((native: ts.Symbol) => new Named(native, this.#registry)),
      declaration: (native) => this.#declaration(native),
    };
  }

  /** The project's own source files, without declaration files. */
  get sourceNames(): readonly string[] {
    return this.filesFrom('project').filter(
      (name) => /\.[cm]?[jt]sx?$/.test(name) && !/\.d\.([^./]+\.)?[cm]?ts$/.test(name),
    );
  }

  filesFrom(provenance: Provenance): string[] {
    return (this.#fileNames ??= this.#backend.fileNames()).filter(
      (name) => this.provenanceOf(name) === provenance,
    );
  }

  file(fileName: string): Node {
    if (!this.#files.has(fileName))
      this.#files.set(fileName, this.wrap(this.#backend.sourceFile(fileName)));
    return this.#files.get(fileName)!;
  }

  errorsIn(file: Node): readonly CompilerError[] {
    return this.#backend.semanticErrors(file.fileName);
  }

  provenanceOf(fileName: string): Provenance {
    let provenance = this.#provenances.get(fileName);
    if (!provenance) {
      const isLanguage =
        /\/lib\.[^/]*ts$/.test(fileName) && this.#backend.isDefaultLibrary(fileName);
      this.#provenances.set(
        fileName,
        (provenance = isLanguage ? 'language' : provenanceOf(fileName)),
      );
    }
    return provenance;
  }

  readonly wrap: (native: ts.Node) => Node = memoize((native: ts.Node) =>
    native.parent
      ? (this.wrap(native.parent).children.find((child) => child.native === native) ??
        new Node(native, this.wrap(native.parent), this.#backend.dialect))
      : new Node(native, undefined, this.#backend.dialect),
  );

  /** The type of an expression, as narrowed; of a declaration's name, as declared; of an annotation. */
  readonly typeAt: (node: Node) => Type = memoize(({ native }: Node) =>
    this.#registry.type(this.ask.typeAt(native)),
  );

  /** Asks in one round trip for the types that are likely to be needed, if round trips cost. */
  prefetch(nodes: () => readonly Node[]): void {
    this.ask.typeAt.ahead?.(nodes().map(({ native }) => native));
  }

  /** The type that the place of an expression asks for. */
  readonly expectedType: (node: Node) => Type | undefined = memoize(({ native }: Node) => {
    const type = this.#backend.checker.getContextualType(native as ts.Expression);
    return type && this.#registry.type(type);
  });

  /** What a name refers to where it is written, which may be an import. */
  readonly writtenSymbolAt: (name: Node) => Named | undefined = memoize(
    ({ native, parent }: Node) => {
      const isShorthand =
        parent?.kind === 'ShorthandPropertyAssignment' && parent.get('name').native === native;
      const symbol = isShorthand
        ? this.#backend.checker.getShorthandAssignmentValueSymbol(parent.native)
        : this.ask.symbolAt(native);
      return symbol && this.#registry.symbol(symbol);
    },
  );

  /** What a name refers to, through any imports. */
  symbolAt(name: Node): Named | undefined {
    return this.writtenSymbolAt(name)?.target;
  }

  /** What an identifier refers to that no scope of its file declares: an import or a global. */
  outerSymbolAt(identifier: Node): Named | undefined {
    return this.symbolAt(this.outerNames.firstUseOf(identifier));
  }

  /** What a name would refer to if it were written at `place`. */
  lookUp(name: string, place: Node): Named | undefined {
    const { Type, Value, Namespace, Alias } = this.#backend.enums.SymbolFlags;
    const symbol = this.#backend.resolveName(name, place.native, Type | Value | Namespace | Alias);
    return symbol && this.#registry.symbol(symbol).target;
  }

  readonly signatureOf: (call: Node) => Signature | undefined = memoize(({ native }: Node) => {
    const signature = this.#backend.checker.getResolvedSignature(native as ts.CallExpression);
    return signature && new Signature(signature, this.#registry);
  });

  #declaration({ fileName, load }: NativeDeclaration): Declaration {
    const node = (): Node => this.wrap(load());
    return {
      provenance: this.provenanceOf(fileName),
      get node() {
        return node();
      },
    };
  }
}
