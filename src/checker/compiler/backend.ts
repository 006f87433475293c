// All that the checker asks of a compiler. The classic API's types stand for either API's objects,
// which share the methods of `SharedChecker`; the rest of this interface is where they differ.
import type ts from 'typescript';
import type { Dialect } from './node.js';

export type SharedChecker = Pick<
  ts.TypeChecker,
  | 'getApparentType'
  | 'getAwaitedType'
  | 'getBaseConstraintOfType'
  | 'getPropertiesOfType'
  | 'getPropertyOfType'
  | 'getReturnTypeOfSignature'
  | 'getShorthandAssignmentValueSymbol'
  | 'getSignatureFromDeclaration'
  | 'getTypeArguments'
  | 'getTypeArgumentsForResolvedSignature'
  | 'getTypePredicateOfSignature'
  | 'isArrayType'
  | 'isTupleType'
  | 'isTypeAssignableTo'
>;

/** A question about one thing. */
export interface Question<Subject, Answer> {
  (subject: Subject): Answer;
  /** Where each question is a round trip, this gets the answers for many subjects in one. */
  readonly ahead?: (subjects: readonly Subject[]) => void;
}

/** What is asked about so many things that it pays to ask ahead. */
export interface Questions {
  readonly typeAt: Question<ts.Node, ts.Type>;
  readonly symbolAt: Question<ts.Node, ts.Symbol | undefined>;
  readonly expectedAt: Question<ts.Node, ts.Type | undefined>;
  readonly signatureAt: Question<ts.Node, ts.Signature | undefined>;
  readonly targetOf: Question<ts.Symbol, ts.Symbol>;
  readonly typeOf: Question<ts.Symbol, ts.Type>;
}

/** A declaration that need not be loaded to tell its file. */
export interface NativeDeclaration {
  readonly fileName: string;
  load(): ts.Node;
}

export interface CompilerError {
  readonly fileName: string | undefined;
  readonly start: number;
  readonly end: number;
  readonly code: number;
  /** With its follow-up lines, indented. */
  readonly message: string;
}

export interface Backend {
  readonly dialect: Dialect;
  readonly enums: Pick<
    typeof ts,
    'TypeFlags' | 'ObjectFlags' | 'SymbolFlags' | 'TypePredicateKind'
  >;
  readonly checker: SharedChecker;
  readonly ask: Questions;
  readonly hasStrictNulls: boolean;
  /** Whether some files may belong to another project, and be read with its options. */
  readonly hasReferences: boolean;
  /** Every file of the program, libraries too. */
  fileNames(): readonly string[];
  sourceFile(fileName: string): ts.SourceFile;
  isDefaultLibrary(fileName: string): boolean;
  /** The members of a union, or the parts of an intersection. */
  typesIn(type: ts.Type): readonly ts.Type[];
  literalOf(type: ts.Type): number | bigint | string | boolean;
  resolveName(name: string, place: ts.Node, meaning: number): ts.Symbol | undefined;
  aliasOf(type: ts.Type): ts.Symbol | undefined;
  aliasArgumentsOf(type: ts.Type): readonly ts.Type[];
  indexesOf(
    type: ts.Type,
  ): readonly { key: ts.Type; type: ts.Type; declaration: NativeDeclaration | undefined }[];
  declarationsOf(symbol: ts.Symbol): readonly NativeDeclaration[];
  declarationOfSignature(signature: ts.Signature): NativeDeclaration | undefined;
  thisParameterOf(signature: ts.Signature): ts.Symbol | undefined;
  hasRest(signature: ts.Signature): boolean;
  semanticErrors(fileName: string): readonly CompilerError[];
}

export interface ProjectConfig {
  readonly rootFiles: readonly string[];
  /** The configuration files of the projects that it refers to. */
  readonly references: readonly string[];
  readonly errors: readonly CompilerError[];
}

/** What has happened to the files since a project was read. */
export interface FileChanges {
  /** The files with another text, on disk or unsaved. They need not be in the project. */
  readonly edited: ReadonlySet<string>;
  /** Whether files may have been added or removed, so that imports must be resolved again. */
  readonly isLayoutChanged: boolean;
}

export interface OpenProject {
  readonly backend: Backend;
  /** Errors in the options. With any, the compiler checks nothing. */
  optionErrors(): readonly CompilerError[];
  /** In all files, or in one. */
  syntaxErrors(fileName?: string): readonly CompilerError[];
  /** The other errors of `tsc --noEmit`, in all files or in some. */
  typeErrors(
    fileNames: readonly string[] | undefined,
    onFile: (fileName: string) => void,
  ): readonly CompilerError[];
  /** The project as it is now, which takes this one's place. Unchanged files keep their trees. */
  update(changes: FileChanges): OpenProject;
  close(): void;
}

/** How projects are read and checked. */
export interface CompilerSetup {
  /** Laid over the `compilerOptions` of each project. */
  readonly overrides: Readonly<Record<string, boolean>>;
  /** The text that an editor has for a file, which stands in for that on disk. */
  readonly unsaved: ReadonlyMap<string, string>;
  /** Called now and then during long work, which it may end by throwing. */
  throwIfCancelled(): void;
}

/** A loaded `typescript` package. */
export interface Compiler {
  readonly version: string;
  readConfig(configFile: string): ProjectConfig;
  /** One configuration file as it is written, without what it extends. */
  readJson(configFile: string): unknown;
  /** Reads the files as they are now. A referenced project is read from its source. */
  open(configFile: string): OpenProject;
  /** False once a compiler that has a process of its own has lost it. */
  isAlive(): boolean;
  close(): void;
}

/** A reason why the checker cannot run at all. */
export class SetupError extends Error {}
