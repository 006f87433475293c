// TypeScript 7.1, which runs in a process of its own. Each question is a round trip.
import { join } from 'node:path';
import type ts from 'typescript';
import type * as Ast from 'typescript-7/ast';
import type * as Fs from 'typescript-7/fs';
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
import { isPlainUtf8, readText } from './encodings.js';
import { nativeQuestions } from './native-questions.js';
import { dialectOf } from './node.js';
import { provenanceOf } from './provenance.js';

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

export function nativeCompiler(api: NativeApi, cwd: string): Compiler {
  let session: Sync.API | undefined;
  const current = (): Sync.API => (session ??= new api.sync.API({ cwd }));

  // A new process is the one sure way to have every file read afresh.
  function close(): void {
    session?.close();
    session = undefined;
  }

  function openWith(configFile: string, texts: readonly [string, string][]): Sync.Project {
    const fileSystem = api.fs.createFileSystemLayer(texts);
    const snapshot = current().createSnapshot({ openProjects: [configFile], fileSystem });
    const project = snapshot.getConfiguredProject(configFile);
    if (!project) throw new SetupError(`TypeScript ${api.version} could not open ${configFile}`);
    return project;
  }

  /** The API has no flags, so `--noEmit` is set in a copy of the configuration. */
  function withoutEmit(configFile: string): [string, string] {
    const config = current().readConfigFile(configFile).config as { compilerOptions?: object };
    const compilerOptions = { ...config.compilerOptions, noEmit: true };
    return [configFile, JSON.stringify({ ...config, compilerOptions })];
  }

  /**
   * The API's positions drift from its text in a file that is not plain UTF-8, so such a file is
   * decoded here. A second byte-order mark becomes another white space.
   */
  function openDecoded(configFile: string): Sync.Project {
    const config = withoutEmit(configFile);
    const project = openWith(configFile, [config]);
    const decoded = project.program
      .getSourceFileNames()
      .filter((name) => provenanceOf(name) === 'project' && !isPlainUtf8(name))
      .map((name): [string, string] => [name, readText(name).replace(/^\uFEFF/, '\u00A0')]);
    if (decoded.length === 0) return project;
    close();
    return openWith(configFile, [config, ...decoded]);
  }

  function open(configFile: string): OpenProject {
    const project = openDecoded(configFile);
    const { program } = project;
    return {
      get backend() {
        return nativeBackend(api, current(), project);
      },
      optionErrors: () => toErrors(api, program.getProgramDiagnostics()),
      syntaxErrors: () => toErrors(api, program.getSyntacticDiagnostics()),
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
    readJson: (configFile) => current().readConfigFile(configFile).config,
    open,
    close,
  };
}
