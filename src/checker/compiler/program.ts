import type ts from 'typescript';
import type { Backend, CompilerError, NativeDeclaration, Questions } from './backend.js';
import { provenanceOf, type Provenance } from './provenance.js';
import { indexOf, type FileIndex } from './file-index.js';
import { append, memoize } from './memo.js';
import { Node } from './node.js';
import { OuterNames } from './outer-names.js';
import { ALL_SHORTCUTS, type Shortcuts } from './shortcuts.js';
import { Named, Signature, Type, type Declaration, type Registry } from './types.js';

/**
 * A compiler keeps the tree of an unchanged file from one program to the next. So its nodes are
 * kept too, and with them its index and its scopes.
 */
const wrappers = new WeakMap<ts.Node, Node>();

/** A compiled program, as the analysis sees it. */
export class Program {
  readonly hasStrictNulls: boolean;
  readonly shortcuts: Shortcuts;
  readonly #ask: Questions;
  readonly #outerNames: OuterNames;
  readonly #backend: Backend;
  readonly #registry: Registry;
  readonly #provenances = new Map<string, Provenance>();
  readonly #files = new Map<string, Node>();
  readonly #named = new Map<string, readonly Node[]>();
  #indexes: readonly FileIndex[] | undefined;
  #fileNames: Map<Provenance, string[]> | undefined;

  constructor(backend: Backend, shortcuts: Shortcuts = ALL_SHORTCUTS) {
    this.shortcuts = shortcuts;
    this.hasStrictNulls = backend.hasStrictNulls;
    this.#ask = backend.ask;
    this.#outerNames = new OuterNames(backend.hasReferences);
    this.#backend = backend;
    this.#registry = {
      backend,
      batches: shortcuts.batches,
      type: memoize((native: ts.Type) => new Type(native, this.#registry)),
      symbol: memoize((native: ts.Symbol) => new Named(native, this.#registry)),
      signature: memoize((native: ts.Signature) => new Signature(native, this.#registry)),
      declaration: (native) => this.#declaration(native),
    };
  }

  /** The project's own source files, without declaration files. */
  get sourceNames(): readonly string[] {
    return this.filesFrom('project').filter(
      (name) => /\.[cm]?[jt]sx?$/.test(name) && !/\.d\.([^./]+\.)?[cm]?ts$/.test(name),
    );
  }

  /** The index of each of those files. */
  get indexes(): readonly FileIndex[] {
    return (this.#indexes ??= this.sourceNames.map((name) => indexOf(this.file(name))));
  }

  /** What the indexes have under a name. */
  named(list: 'uses' | 'accesses' | 'declarations', name: string): readonly Node[] {
    const key = `${list} ${name}`;
    if (!this.#named.has(key))
      this.#named.set(
        key,
        this.indexes.flatMap((index) => index[list].get(name) ?? []),
      );
    return this.#named.get(key)!;
  }

  filesFrom(provenance: Provenance): readonly string[] {
    if (!this.#fileNames) {
      this.#fileNames = new Map();
      for (const name of this.#backend.fileNames())
        append(this.#fileNames, this.provenanceOf(name), name);
    }
    return this.#fileNames.get(provenance) ?? [];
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

  readonly wrap = (native: ts.Node): Node => {
    let node = wrappers.get(native);
    if (!node) {
      const parent = native.parent && this.wrap(native.parent);
      node =
        parent?.children.find((child) => child.native === native) ??
        new Node(native, parent, this.#backend.dialect);
      wrappers.set(native, node);
    }
    return node;
  };

  /** The type of an expression, as narrowed; of a declaration's name, as declared; of an annotation. */
  readonly typeAt: (node: Node) => Type = memoize(({ native }: Node) =>
    this.#registry.type(this.#ask.typeAt(native)),
  );

  get hasRoundTrips(): boolean {
    return this.shortcuts.batches && !!this.#ask.typeAt.ahead;
  }

  /** Asks in one round trip what is likely to be needed, if round trips cost. */
  prefetch(
    question: Exclude<keyof Questions, 'typeOf' | 'targetOf'>,
    nodes: () => readonly Node[],
  ): void {
    if (this.shortcuts.batches) this.#ask[question].ahead?.(nodes().map(({ native }) => native));
  }

  /** The same for what these names of imports and globals refer to. */
  prefetchOuter(identifiers: readonly Node[]): void {
    if (!this.hasRoundTrips) return;
    const names = identifiers
      .map((each) => this.#firstUseOf(each))
      .filter(({ parent }) => parent!.kind !== 'ShorthandPropertyAssignment');
    this.prefetch('symbolAt', () => names);
    const aliases = names
      .flatMap((name) => this.writtenSymbolAt(name) ?? [])
      .filter((symbol) => symbol.is('Alias'));
    this.#ask.targetOf.ahead?.(aliases.map(({ native }) => native));
  }

  /** The type that the place of an expression asks for. */
  readonly expectedType: (node: Node) => Type | undefined = memoize(({ native }: Node) => {
    const type = this.#ask.expectedAt(native);
    return type && this.#registry.type(type);
  });

  /** What a name refers to where it is written, which may be an import. */
  readonly writtenSymbolAt: (name: Node) => Named | undefined = memoize(
    ({ native, parent }: Node) => {
      const isShorthand =
        parent?.kind === 'ShorthandPropertyAssignment' && parent.get('name').native === native;
      const symbol = isShorthand
        ? this.#backend.checker.getShorthandAssignmentValueSymbol(parent.native)
        : this.#ask.symbolAt(native);
      return symbol && this.#registry.symbol(symbol);
    },
  );

  /** What a name refers to, through any imports. */
  symbolAt(name: Node): Named | undefined {
    return this.writtenSymbolAt(name)?.target;
  }

  /** What an identifier refers to that no scope of its file declares: an import or a global. */
  outerSymbolAt(identifier: Node): Named | undefined {
    return this.symbolAt(this.#firstUseOf(identifier));
  }

  #firstUseOf(identifier: Node): Node {
    return this.shortcuts.sharedNames ? this.#outerNames.firstUseOf(identifier) : identifier;
  }

  /** What a name would refer to if it were written at `place`. */
  lookUp(name: string, place: Node): Named | undefined {
    const { Type, Value, Namespace, Alias } = this.#backend.enums.SymbolFlags;
    const symbol = this.#backend.resolveName(name, place.native, Type | Value | Namespace | Alias);
    return symbol && this.#registry.symbol(symbol).target;
  }

  readonly signatureOf: (call: Node) => Signature | undefined = memoize(({ native }: Node) => {
    const signature = this.#ask.signatureAt(native);
    return signature && this.#registry.signature(signature);
  });

  /** The signature of a function, also that of the implementation behind overloads. */
  readonly signatureDeclaredBy: (owner: Node) => Signature | undefined = memoize(
    ({ native }: Node) => {
      const signature = this.#backend.checker.getSignatureFromDeclaration(
        native as ts.SignatureDeclaration,
      );
      return signature && this.#registry.signature(signature);
    },
  );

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
