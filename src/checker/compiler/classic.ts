// TypeScript 5.9 and 6.
import type ts from 'typescript';
import type {
  Backend,
  Compiler,
  CompilerError,
  CompilerSetup,
  NativeDeclaration,
  OpenProject,
} from './backend.js';
import { dialectOf } from './node.js';

export type ClassicApi = typeof ts;

const toErrors = (api: ClassicApi, diagnostics: readonly ts.Diagnostic[]): CompilerError[] =>
  diagnostics
    .filter(({ category }) => category === api.DiagnosticCategory.Error)
    .map(({ file, start = 0, length = 0, code, messageText }) => ({
      fileName: file?.fileName,
      start,
      end: start + length,
      code,
      message: api.flattenDiagnosticMessageText(messageText, '\n'),
    }));

const loaded = (node: ts.Node): NativeDeclaration => ({
  fileName: node.getSourceFile().fileName,
  load: () => node,
});

export function classicBackend(api: ClassicApi, program: ts.Program): Backend {
  const checker = program.getTypeChecker();
  const { strict = Number.parseInt(api.version) >= 6, strictNullChecks = strict } =
    program.getCompilerOptions();
  const sourceFile = (fileName: string): ts.SourceFile => program.getSourceFile(fileName)!;
  return {
    dialect: dialectOf(api.SyntaxKind, api.NodeFlags),
    enums: api,
    checker,
    ask: {
      typeAt: checker.getTypeAtLocation,
      symbolAt: checker.getSymbolAtLocation,
      expectedAt: (node) => checker.getContextualType(node as ts.Expression),
      signatureAt: (node) => checker.getResolvedSignature(node as ts.CallExpression),
      targetOf: checker.getAliasedSymbol,
      typeOf: checker.getTypeOfSymbol,
    },
    hasStrictNulls: strictNullChecks,
    hasReferences: !!program.getProjectReferences()?.length,
    fileNames: () => program.getSourceFiles().map(({ fileName }) => fileName),
    sourceFile,
    isDefaultLibrary: (fileName) => program.isSourceFileDefaultLibrary(sourceFile(fileName)),
    typesIn: (type) => (type as ts.UnionOrIntersectionType).types,
    literalOf(type) {
      if (type.flags & api.TypeFlags.BooleanLiteral) return checker.typeToString(type) === 'true';
      const { value } = type as ts.LiteralType;
      return typeof value === 'object'
        ? BigInt(`${value.negative ? '-' : ''}${value.base10Value}`)
        : value;
    },
    resolveName: (name, place, meaning) => checker.resolveName(name, place, meaning, false),
    aliasOf: (type) => type.aliasSymbol,
    aliasArgumentsOf: (type) => type.aliasTypeArguments ?? [],
    indexesOf: (owner) =>
      checker.getIndexInfosOfType(owner).map(({ keyType, type, declaration }) => ({
        key: keyType,
        type,
        declaration: declaration && loaded(declaration),
      })),
    declarationsOf: ({ declarations = [] }) => declarations.map(loaded),
    declarationOfSignature: ({ declaration }) => declaration && loaded(declaration),
    thisParameterOf: (signature) => signature.thisParameter,
    hasRest: ({ declaration }) => !!declaration && api.hasRestParameter(declaration),
    semanticErrors: (fileName) =>
      toErrors(api, program.getSemanticDiagnostics(sourceFile(fileName))),
  };
}

/** A program with all that it was made from. */
interface Reading {
  readonly config: ts.ParsedCommandLine;
  readonly program: ts.Program;
  readonly trees: ReadonlyMap<string, ts.SourceFile>;
}

export function classicCompiler(api: ClassicApi, setup: CompilerSetup): Compiler {
  const token: ts.CancellationToken = {
    isCancellationRequested: () => false,
    throwIfCancellationRequested: setup.throwIfCancelled,
  };

  function parse(configFile: string): ts.ParsedCommandLine {
    const errors: ts.Diagnostic[] = [];
    const host = { ...api.sys, onUnRecoverableConfigFileDiagnostic: errors.push.bind(errors) };
    const parsed = api.getParsedCommandLineOfConfigFile(configFile, {}, host);
    return parsed ?? { options: {}, fileNames: [], errors };
  }

  /** With an old program, the imports of unchanged files are not resolved again. */
  function read(
    config: ts.ParsedCommandLine,
    oldTreeOf: (fileName: string) => ts.SourceFile | undefined,
    oldProgram?: ts.Program,
  ): Reading {
    const { options, fileNames: rootNames, projectReferences = [] } = config;
    Object.assign(options, setup.overrides, { noEmit: true });
    const trees = new Map<string, ts.SourceFile>();
    const host = api.createCompilerHost(options);
    const { readFile, getSourceFile } = host;
    Object.assign(host, {
      jsDocParsingMode: api.JSDocParsingMode.ParseForTypeErrors,
      useSourceOfProjectReferenceRedirect: () => true,
    });
    host.readFile = (fileName) => setup.unsaved.get(fileName) ?? readFile(fileName);
    host.getSourceFile = (fileName, ...rest) => {
      const tree = oldTreeOf(fileName) ?? getSourceFile(fileName, ...rest);
      if (tree) trees.set(fileName, tree);
      return tree;
    };
    const program = api.createProgram({
      rootNames,
      options,
      projectReferences,
      host,
      ...(oldProgram && { oldProgram }),
    });
    // The program keeps its host, which must not keep all the programs before it.
    oldTreeOf = () => undefined;
    return { config, program, trees };
  }

  function opened(configFile: string, { config, program, trees }: Reading): OpenProject {
    const { options } = config;
    return {
      get backend() {
        return classicBackend(api, program);
      },
      optionErrors: () => toErrors(api, program.getOptionsDiagnostics()),
      syntaxErrors: (name) =>
        toErrors(
          api,
          program.getSyntacticDiagnostics(name ? program.getSourceFile(name) : undefined),
        ),
      typeErrors(names, onFile) {
        const files =
          names?.map((name) => program.getSourceFile(name)!) ?? program.getSourceFiles();
        const diagnostics = files.flatMap((file) => {
          onFile(file.fileName);
          return program.getSemanticDiagnostics(file, token);
        });
        diagnostics.push(...program.getGlobalDiagnostics());
        if (diagnostics.length === 0 && (options.declaration || options.composite)) {
          diagnostics.push(...files.flatMap((file) => program.getDeclarationDiagnostics(file)));
        }
        return toErrors(api, diagnostics);
      },
      update({ edited, isLayoutChanged }) {
        const oldTreeOf = (name: string): ts.SourceFile | undefined =>
          edited.has(name) ? undefined : trees.get(name);
        return opened(
          configFile,
          isLayoutChanged ? read(parse(configFile), oldTreeOf) : read(config, oldTreeOf, program),
        );
      },
      close() {},
    };
  }

  return {
    version: api.version,
    readConfig(configFile) {
      const parsed = parse(configFile);
      return {
        rootFiles: parsed.fileNames,
        references: (parsed.projectReferences ?? []).map(api.resolveProjectReferencePath),
        errors: toErrors(api, api.getConfigFileParsingDiagnostics(parsed)),
      };
    },
    readJson: (configFile) => api.readConfigFile(configFile, api.sys.readFile).config,
    open: (configFile) =>
      opened(
        configFile,
        read(parse(configFile), () => undefined),
      ),
    isAlive: () => true,
    close() {},
  };
}
