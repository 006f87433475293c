// How the API reference spells a public name: its declaration, less the package's inner workings.
import { format } from 'prettier';
import ts from 'typescript';
import { declarationsOf, type Export, type Member } from './public-api.js';

/** Stands for the body of a type that is not worth reading, while the rest is formatted. */
const HIDDEN = '__hidden';

const FLAGS =
  ts.TypeFormatFlags.NoTruncation | ts.TypeFormatFlags.UseAliasDefinedOutsideCurrentScope;

const printer = ts.createPrinter({ removeComments: true });
const print = (node: ts.Node): string =>
  printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile());

/** Those that begin with an underscore are working space, and not for callers. */
function typeParametersOf(node: ts.DeclarationWithTypeParameterChildren): string {
  const shown = (node.typeParameters ?? []).filter(
    ({ name }) => !String(name.text).startsWith('_'),
  );
  return shown.length > 0 ? `<${shown.map(print).join(', ')}>` : '';
}

const isHiddenBody = (node: ts.Node): boolean =>
  ts.isConditionalTypeNode(node) || (ts.forEachChild(node, isHiddenBody) ?? false);

/** `text` as the lines of a comment that fit 100 columns inside a class. */
function toComment(text: string): string {
  if (text.length <= 91) return text && `/** ${text} */\n`;
  return `/**\n${text.replace(/(.{1,95})(?: |$)/g, ' * $1\n')} */\n`;
}

export class Speller {
  readonly #checker: ts.TypeChecker;
  readonly #publicNames: ReadonlySet<string>;

  constructor(checker: ts.TypeChecker, api: readonly Export[]) {
    this.#checker = checker;
    this.#publicNames = new Set(api.map(({ name }) => name));
  }

  #isPublic(node: ts.Node): boolean {
    return ts.isTypeReferenceNode(node) && this.#publicNames.has(node.typeName.getText());
  }

  /** Whether a type names one of ours that a reader cannot look up. */
  #namesInner(node: ts.Node): boolean {
    if (ts.isTypeReferenceNode(node) && !this.#isPublic(node)) {
      const symbol = this.#checker.getSymbolAtLocation(node.typeName);
      const isParameter = symbol && symbol.flags & ts.SymbolFlags.TypeParameter;
      const file = symbol?.declarations?.[0]?.getSourceFile().fileName;
      if (!isParameter && !file?.includes('/node_modules/')) return true;
    }
    return ts.forEachChild(node, (child) => this.#namesInner(child)) ?? false;
  }

  /** As it was written, unless type arguments have been put into it since. */
  #spellCall(call: ts.Signature): string {
    const written = call.getDeclaration() as ts.SignatureDeclaration | undefined;
    if (written?.type && this.#checker.getSignatureFromDeclaration(written) === call) {
      const parameters = written.parameters.map(print).join(', ');
      return `${typeParametersOf(written)}(${parameters}): ${print(written.type)};`;
    }
    const text = this.#checker.signatureToString(call, undefined, FLAGS);
    return `${text.replace(/(\?: [^:]*) \| undefined(?=[,)])/g, '$1')};`;
  }

  /** A variable or a property. One that is called, and has no public type, shows its calls. */
  #spellValue(node: ts.Declaration, asCall: string, asValue: string): string {
    const written = (node as ts.VariableDeclaration).type;
    const type = this.#checker.getTypeAtLocation(node);
    const calls = written && this.#isPublic(written) ? [] : type.getCallSignatures();
    if (calls.length > 0) {
      return calls.map((call) => asCall + this.#spellCall(call)).join('\n');
    }
    return `${asValue}: ${written ? print(written) : this.#checker.typeToString(type, undefined, FLAGS)};`;
  }

  #spellMember({ name, symbol, summary }: Member, isInClass: boolean): string {
    const prefix = isInClass && name.startsWith('.') ? 'static ' : '';
    const key = /^.([\w$]+|\[.*\])$/.test(name) ? name.slice(1) : JSON.stringify(name.slice(1));
    const mark = symbol.flags & ts.SymbolFlags.Optional ? '?' : '';
    const declarations = symbol.declarations!.filter(
      // A member that narrows an inherited one hides it.
      (node, _, [first]) => node.parent === first!.parent && !ts.isSetAccessor(node),
    );
    const lines = declarations.map((node) => {
      if (ts.isFunctionLike(node) && !ts.isAccessor(node)) return print(node);
      const isReadonly =
        ts.isAccessor(node) || ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Readonly;
      const head = key + mark;
      return this.#spellValue(
        node,
        prefix + head,
        `${prefix}${isReadonly ? 'readonly ' : ''}${head}`,
      );
    });
    return toComment(summary) + lines.join('\n');
  }

  #spellBody(
    node: ts.ClassDeclaration | ts.InterfaceDeclaration,
    members: readonly Member[],
  ): string {
    const isClass = ts.isClassDeclaration(node);
    const bases = (node.heritageClauses?.[0]?.types ?? []).filter((base) => {
      const name = base.expression.getText();
      return this.#publicNames.has(name) || name in globalThis;
    });
    const calls = (node.members as readonly ts.Node[]).filter(
      (member) =>
        ts.isCallSignatureDeclaration(member) ||
        (ts.isConstructorDeclaration(member) && !member.modifiers),
    );
    const own = members.filter(({ symbol }) => {
      const owner = symbol.declarations![0]!.parent as ts.NamedDeclaration;
      return !bases.some((base) => base.expression.getText() === owner.name?.getText());
    });
    const lines = [...calls.map(print), ...own.map((each) => this.#spellMember(each, isClass))];
    const heritage = bases.length > 0 ? ` extends ${bases.map(print).join(', ')}` : '';
    return `${typeParametersOf(node)}${heritage} {\n${lines.join('\n')}\n}`;
  }

  #spellDeclaration(node: ts.Declaration, { name, members }: Export): string {
    if (ts.isFunctionDeclaration(node)) return print(node).replace(/^(export |declare )+/, '');
    if (ts.isClassDeclaration(node)) return `class ${name}${this.#spellBody(node, members)}`;
    if (ts.isInterfaceDeclaration(node))
      return `interface ${name}${this.#spellBody(node, members)}`;
    if (ts.isTypeAliasDeclaration(node)) {
      const isHidden = isHiddenBody(node.type) || this.#namesInner(node.type);
      return `type ${name}${typeParametersOf(node)} = ${isHidden ? HIDDEN : print(node.type)};`;
    }
    if (!ts.isVariableDeclaration(node)) {
      throw new Error(`the reference cannot spell ${name}, a ${ts.SyntaxKind[node.kind]}`);
    }
    const variable = node.name.getText();
    if (members.length === 0) {
      return this.#spellValue(node, `function ${variable}`, `const ${variable}`);
    }
    const parts = node.type && ts.isIntersectionTypeNode(node.type) ? node.type.types : [];
    const bases = parts.filter((part) => this.#isPublic(part));
    const isInherited = ({ symbol }: Member): boolean =>
      bases.some((base) => this.#checker.getTypeAtLocation(base).getProperty(symbol.name));
    const calls = this.#checker.getTypeAtLocation(node).getCallSignatures();
    const lines = [
      ...calls.map((call) => this.#spellCall(call)),
      ...members.filter((each) => !isInherited(each)).map((each) => this.#spellMember(each, false)),
    ];
    return `const ${variable}: ${[...bases.map(print), `{\n${lines.join('\n')}\n}`].join(' & ')};`;
  }

  async spell(exported: Export): Promise<string> {
    const text = declarationsOf(exported.symbol)
      .map((node) => this.#spellDeclaration(node, exported))
      .join('\n')
      .replace(/import\(["'][^)]*\)\./g, '')
      .replaceAll('this: void, ', '')
      // The compiler prints these two types in a form that does not parse.
      .replace(/(?<=[<,] ?)-Infinity(?=[,>])/g, 'NegativeInfinity')
      .replace(/(?<=[<,] ?)Infinity(?=[,>])/g, 'PositiveInfinity');
    const formatted = await format(text, {
      parser: 'typescript',
      singleQuote: true,
      printWidth: 100,
    }).catch(({ message }: Error) => {
      throw new Error(`the reference cannot spell ${exported.name}: ${message}`);
    });
    return formatted.replaceAll(HIDDEN, '…').trim();
  }
}
