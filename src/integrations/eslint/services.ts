import type { Rule } from 'eslint';
import type ts from 'typescript';

/** What the typescript-eslint parser leaves on `sourceCode.parserServices`. */
interface ParserServices {
  readonly program?: ts.Program | null;
  readonly esTreeNodeToTSNodeMap?: { get(node: object): ts.Node };
}

export interface Services {
  readonly program: ts.Program;
  readonly checker: ts.TypeChecker;
  readonly toTsNode: (node: object) => ts.Node;
}

export function servicesOf(context: Rule.RuleContext): Services {
  const { program, esTreeNodeToTSNodeMap: nodes }: ParserServices =
    context.sourceCode.parserServices ?? {};
  if (!program || !nodes) {
    throw new Error(
      `${context.id} needs type information, and there is none for ${context.filename}. ` +
        'Set languageOptions.parser to the typescript-eslint parser and ' +
        'languageOptions.parserOptions.projectService to true, or turn the rule off for this file.',
    );
  }
  return { program, checker: program.getTypeChecker(), toTsNode: (node) => nodes.get(node) };
}
