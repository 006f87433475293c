// TypeScript 7.1, which runs in a process of its own. Each question is a round trip.
import { join } from 'node:path';
import type ts from 'typescript';
import type * as Ast from 'typescript-7/ast';
import type * as Sync from 'typescript-7/sync';
import {
  SetupError,
  type Backend,
  type Compiler,
  type CompilerError,
  type NativeDeclaration,
  type OpenProject,
  type Questions,
  type SharedChecker,
} from './backend.js';
import { nativeQuestions } from './native-questions.js';
import { whileWaiting } from './native-wait.js';
import { dialectOf } from './node.js';

export interface NativeApi {
  readonly version: string;
  readonly sync: typeof Sync;
  readonly ast: typeof Ast;
}

/** Passes an object between the types of the two APIs. */
const as = <Type>(value: unknown): Type => value as Type;

/** Errors that `--noEmit` would take away, which this API has no way to set. */
const ONLY_IF_EMITTING = new Set([5011, 5055, 5056, 5096]);

const messageOf = ({ text, messageChain = [] }: Sync.Diagnostic, indent = ''): string =>
  [indent + text, ...messageChain.map((next) => messageOf(next, `${indent}  `))].join('\n');

const toErrors = ({ sync }: NativeApi, diagnostics: readonly Sync.Diagnostic[]): CompilerError[] =>
  diagnostics
    .filter(({ category }) => category === sync.DiagnosticCategory.Error)
    .map((each) => ({
      fileName: each.fileName,
      start: each.pos,
      end: each.end,
      code: each.code,
      message: messageOf(each),
    }));

function nativeBackend(api: NativeApi, session: Sync.API, project: Sync.Project): Backend {
  const { program, checker } = project;
  const { strict = true, strictNullChecks = strict } = program.getCompilerOptions();
  const lazy = (handle: Sync.NodeHandle): NativeDeclaration => ({
    fileName: handle.path,
    load: () => as(handle.resolve(project)),
  });
  return {
    dialect: dialectOf(api.ast.SyntaxKind, api.ast.NodeFlags),
    enums: as(api.sync),
    checker: as<SharedChecker>(checker),
    ask: as<Questions>(nativeQuestions(session, checker)),
    hasStrictNulls: strictNullChecks,
    hasReferences: !!program.getProjectReferences()?.length,
    fileNames: () => program.getSourceFileNames(),
    sourceFile: (fileName) => as(program.getSourceFile(fileName)),
    isDefaultLibrary: (fileName) =>
      program.getSourceFileMetadata(fileName)?.isDefaultLibrary ?? false,
    typesIn: (type) => as(as<Sync.UnionType>(type).getTypes()),
    literalOf: (type) => as<Sync.LiteralType>(type).value,
    resolveName: (name, place, meaning) =>
      as<ts.Symbol | undefined>(checker.resolveName(name, meaning, as<Ast.Node>(place))),
    aliasOf: (type) => as<ts.Symbol | undefined>(as<Sync.Type>(type).getAliasSymbol()),
    indexesOf: (owner) =>
      as<Sync.Type>(owner)
        .getIndexInfos()
        .map(({ keyType, valueType, declaration }) => ({
          key: as(keyType),
          type: as(valueType),
          declaration: declaration && lazy(declaration),
        })),
    declarationsOf: (symbol) => as<Sync.Symbol>(symbol).declarations.map(lazy),
    declarationOfSignature(signature) {
      const { declaration } = as<Sync.Signature>(signature);
      return declaration && lazy(declaration);
    },
    hasRest: (signature) => as<Sync.Signature>(signature).hasRestParameter,
    semanticErrors: (fileName) => toErrors(api, program.getSemanticDiagnostics(fileName)),
  };
}

export function nativeCompiler(api: NativeApi, cwd: string): Compiler {
  let session: Sync.API | undefined;
  const current = (): Sync.API => (session ??= new api.sync.API({ cwd }));

  // A new process is the one sure way to have every file read afresh.
  function close(): void {
    session?.close();
    session = undefined;
  }

  function open(configFile: string): OpenProject {
    const snapshot = current().createSnapshot({ openProjects: [configFile] });
    const project = snapshot.getConfiguredProject(configFile);
    if (!project) throw new SetupError(`TypeScript ${api.version} could not open ${configFile}`);
    const { program } = project;
    return {
      get backend() {
        return nativeBackend(api, current(), project);
      },
      optionErrors: () =>
        toErrors(api, program.getProgramDiagnostics()).filter(
          ({ code }) => !ONLY_IF_EMITTING.has(code),
        ),
      syntaxErrors: () => toErrors(api, program.getSyntacticDiagnostics()),
      typeErrors(names, _onFile, meanwhile) {
        const { declaration, composite } = program.getCompilerOptions();
        const diagnostics = [
          ...whileWaiting(current(), () => program.getSemanticDiagnostics(names), meanwhile),
          ...program.getGlobalDiagnostics(),
        ];
        const emitsDeclarations = diagnostics.length === 0 && (declaration || composite);
        return toErrors(
          api,
          emitsDeclarations ? program.getDeclarationDiagnostics(names) : diagnostics,
        );
      },
      close,
    };
  }

  return {
    version: api.version,
    readConfig(configFile) {
      const { error: syntaxError } = current().readConfigFile(configFile);
      const { fileNames, projectReferences = [], errors } = current().parseConfigFile(configFile);
      return {
        rootFiles: fileNames,
        references: projectReferences.map(({ path }) =>
          path.endsWith('.json') ? path : join(path, 'tsconfig.json'),
        ),
        errors: toErrors(api, syntaxError ? [syntaxError] : errors),
      };
    },
    open,
    close,
  };
}
