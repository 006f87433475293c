// TypeScript 5.9 and 6.
import type ts from 'typescript';
import type {
  Backend,
  Compiler,
  CompilerError,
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

export function classicCompiler(api: ClassicApi): Compiler {
  function parse(configFile: string): ts.ParsedCommandLine {
    const errors: ts.Diagnostic[] = [];
    const host = { ...api.sys, onUnRecoverableConfigFileDiagnostic: errors.push.bind(errors) };
    const parsed = api.getParsedCommandLineOfConfigFile(configFile, {}, host);
    return parsed ?? { options: {}, fileNames: [], errors };
  }

  function open(configFile: string): OpenProject {
    const { options, fileNames, projectReferences = [] } = parse(configFile);
    options.noEmit = true;
    const host = Object.assign(api.createCompilerHost(options), {
      jsDocParsingMode: api.JSDocParsingMode.ParseForTypeErrors,
      useSourceOfProjectReferenceRedirect: () => true,
    });
    const program = api.createProgram({ rootNames: fileNames, options, projectReferences, host });
    return {
      get backend() {
        return classicBackend(api, program);
      },
      optionErrors: () => toErrors(api, program.getOptionsDiagnostics()),
      syntaxErrors: () => toErrors(api, program.getSyntacticDiagnostics()),
      typeErrors(names, onFile) {
        const files =
          names?.map((name) => program.getSourceFile(name)!) ?? program.getSourceFiles();
        const diagnostics = files.flatMap((file) => {
          onFile(file.fileName);
          return program.getSemanticDiagnostics(file);
        });
        diagnostics.push(...program.getGlobalDiagnostics());
        if (diagnostics.length === 0 && (options.declaration || options.composite)) {
          diagnostics.push(...files.flatMap((file) => program.getDeclarationDiagnostics(file)));
        }
        return toErrors(api, diagnostics);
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
    open,
    close() {},
  };
}
