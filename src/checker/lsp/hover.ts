// The range of the numeric expression under the pointer, with what is known of its relations.
import type { Node } from '../compiler/node.js';
import { localVariable } from '../compiler/scopes.js';
import {
  isAssignment,
  isCall,
  isExpression,
  isFunction,
  isIncrement,
  isTypeSyntax,
  isVariableUse,
  nodeAt,
  outermostWrapper,
  writerOf,
} from '../compiler/syntax.js';
import { valuesOf } from '../compiler/type-values.js';
import type { Analysis } from '../flow/analysis.js';
import { commonRelations, type NamedRelation } from '../flow/relations/index.js';
import { quote } from '../report/quotes.js';
import { isEmpty, type Value } from '../values/value.js';
import type { OpenFile, Span } from './open-file.js';
import { isNumeric, LENGTH_LIMIT, notationFor, valuesAt, valuesHeldBy } from './values.js';

export interface RangeHover extends Span {
  /** The code that it speaks of. */
  readonly subject: string;
  readonly verb: 'is' | 'becomes' | 'returns';
  /** Such as `0.., below items.length`. */
  readonly range: string;
}

const WORDS = { '<': 'below', '<=': 'at most', '>': 'above', '>=': 'at least', '=': 'equal to' };

const MAX_RELATIONS = 4;

function phraseOf({
  order,
  name,
  offset,
}: Omit<NamedRelation, 'order'> & { order: keyof typeof WORDS }): string {
  const shift = offset === 0 ? '' : ` ${offset > 0 ? '-' : '+'} ${Math.abs(offset)}`;
  return `${WORDS[order]} ${name}${shift}`;
}

function phrasesOf(relations: readonly NamedRelation[]): string[] {
  const all = relations.map(phraseOf);
  const merged = relations.map((each) => {
    const [atMost, atLeast] = (['<=', '>='] as const).map((order) => phraseOf({ ...each, order }));
    return all.includes(atMost!) && all.includes(atLeast!)
      ? phraseOf({ ...each, order: '=' })
      : phraseOf(each);
  });
  return [...new Set(merged)].slice(0, MAX_RELATIONS);
}

/** Those that hold in every way in which a run gets to the node. */
function relationsAt(analysis: Analysis, node: Node): NamedRelation[] {
  // They hold once the node has run, and would read as a riddle: "x++ is below x".
  if (isIncrement(node) || isAssignment(node)) return [];
  const observations = analysis.observationsOf(node, 'value', true) ?? [];
  return commonRelations(analysis, observations).filter(({ name }) => name !== quote(node));
}

function hoverOn(
  node: Node,
  verb: RangeHover['verb'],
  value: Value | undefined,
  relations: readonly NamedRelation[] = [],
): RangeHover | undefined {
  if (!isNumeric(value)) return undefined;
  // Beside "below items.length", the greatest length says nothing.
  const isCapped = relations.some(({ order }) => order.startsWith('<'));
  const notation = notationFor(value, isCapped ? LENGTH_LIMIT : undefined);
  const range = [notation, ...phrasesOf(relations)].join(', ');
  return { start: node.start, end: node.end, subject: quote(node), verb, range };
}

function hoverOnExpression(analysis: Analysis, node: Node): RangeHover | undefined {
  const writer = writerOf(node);
  if (writer) return hoverOn(node, 'becomes', valuesAt(analysis, writer, 'stored'));
  const value = valuesAt(analysis, node, 'value');
  if (isNumeric(value)) return hoverOn(node, 'is', value, relationsAt(analysis, node));
  const hover = hoverOn(node, 'is', valuesOf(analysis.program.typeAt(node)));
  if (hover && value && isEmpty(value)) return { ...hover, range: 'never reached' };
  // The name in `Math.floor(x)` stands for the call.
  const { parent } = outermostWrapper(node);
  return !hover && isCall(parent!) && parent!.get('expression').contains(node)
    ? hoverOnExpression(analysis, parent!)
    : undefined;
}

function hoverOnName(analysis: Analysis, name: Node): RangeHover | undefined {
  const declaration = name.parent!;
  const initializer = declaration.find('initializer');
  const owner = [declaration, initializer].find((each) => each && isFunction(each));
  if (owner)
    return owner.find('body') && hoverOn(name, 'returns', valuesAt(analysis, owner, 'exit'));
  const variable = localVariable(name);
  if (variable?.name === name) {
    const isFixed = variable.binding === 'const' && declaration.kind === 'VariableDeclaration';
    const relations = isFixed && initializer ? relationsAt(analysis, initializer) : [];
    return hoverOn(name, 'is', valuesHeldBy(analysis, variable), relations);
  }
  return declaration.kind === 'PropertyAssignment'
    ? hoverOn(name, 'is', valuesAt(analysis, initializer!, 'value'))
    : undefined;
}

export function hoverAt(file: OpenFile, offset: number): RangeHover | undefined {
  const { analysis } = file;
  const token = nodeAt(file.node, offset);
  const { parent } = token;
  if (!parent || !file.isWhole(token) || token.ancestor(isTypeSyntax)) return undefined;
  const isOfAccess = parent.kind === 'PropertyAccessExpression' && parent.get('name') === token;
  if (isOfAccess) return hoverOnExpression(analysis, parent);
  if (token.kind === 'Identifier' && !isVariableUse(token)) return hoverOnName(analysis, token);
  // An operator stands for its expression.
  const expression = [token, parent].find(isExpression);
  return expression && !isFunction(expression)
    ? hoverOnExpression(analysis, expression)
    : undefined;
}
