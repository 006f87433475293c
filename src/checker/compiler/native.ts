// TypeScript 7.1, which runs in a process of its own. Each question is a round trip.
import { join } from 'node:path';
import type ts from 'typescript';
import type * as Ast from 'typescript-7/ast';
import type * as Fs from 'typescript-7/fs';
import type * as Sync from 'typescript-7/sync';
import type {
  Backend,
  Compiler,
  CompilerError,
  CompilerSetup,
  NativeDeclaration,
  OpenProject,
  Questions,
  SharedChecker,
} from './backend.js';
import { nativeQuestions } from './native-questions.js';
import { readProject, type Reading } from './native-snapshots.js';
import { dialectOf } from './node.js';

export interface NativeApi {
  readonly version: string;
  readonly sync: typeof Sync;
  readonly ast: typeof Ast;
  readonly fs: typeof Fs;
}

/** Passes an object between the types of the two APIs. */
const as = <Type>(value: unknown): Type => value as Type;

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
    aliasArgumentsOf: (type) => as(as<Sync.Type>(type).getAliasTypeArguments()),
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
    thisParameterOf: (signature) => as(as<Sync.Signature>(signature).getThisParameter()),
    hasRest: (signature) => as<Sync.Signature>(signature).hasRestParameter,
    semanticErrors: (fileName) => toErrors(api, program.getSemanticDiagnostics(fileName)),
  };
}

export function nativeCompiler(api: NativeApi, cwd: string, setup: CompilerSetup): Compiler {
  let session: Sync.API | undefined;
  let openCount = 0;
  const current = (): Sync.API => (session ??= new api.sync.API({ cwd }));

  function close(): void {
    session?.close();
    [session, openCount] = [undefined, 0];
  }

  function opened(configFile: string, reading: Reading): OpenProject {
    const { project } = reading;
    const { program } = project;
    return {
      get backend() {
        return nativeBackend(api, current(), project);
      },
      optionErrors: () => toErrors(api, program.getProgramDiagnostics()),
      syntaxErrors: (name) => toErrors(api, program.getSyntacticDiagnostics(name)),
      typeErrors(names) {
        const { declaration, composite } = program.getCompilerOptions();
        const diagnostics = [
          ...program.getSemanticDiagnostics(names),
          ...program.getGlobalDiagnostics(),
        ];
        const emitsDeclarations = diagnostics.length === 0 && (declaration || composite);
        return toErrors(
          api,
          emitsDeclarations ? program.getDeclarationDiagnostics(names) : diagnostics,
        );
      },
      update: (changes) => opened(configFile, reading.update(changes)),
      close: () => (--openCount > 0 ? reading.dispose() : close()),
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
    readJson: (configFile) => current().readConfigFile(configFile).config,
    open(configFile) {
      const reading = readProject({ fs: api.fs, session: current(), setup, configFile });
      openCount++;
      return opened(configFile, reading);
    },
    isAlive() {
      try {
        session?.parseCommandLine([]);
        return true;
      } catch {
        return false;
      }
    },
    close,
  };
}
