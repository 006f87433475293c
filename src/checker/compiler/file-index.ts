// What one walk over a file's code finds, for the questions that start from a name: where is this
// variable written, and is there a getter called `level`?
import { append, memoize } from './memo.js';
import type { Node } from './node.js';
import { isAccess, isAccessor, isVariableUse, walkCode, writtenKeyOf } from './syntax.js';

export interface FileIndex {
  /** The identifiers that stand for variables, by their text. */
  readonly uses: ReadonlyMap<string, readonly Node[]>;
  /** `a.b` and `a['b']`, under `b`. */
  readonly accesses: ReadonlyMap<string, readonly Node[]>;
  /** `a[key]`. */
  readonly keyedAccesses: readonly Node[];
  /** Whatever has a name: declarations, members, properties of literals, imports. */
  readonly declarations: ReadonlyMap<string, readonly Node[]>;
  readonly variables: readonly Node[];
  readonly accessors: readonly Node[];
  readonly calls: readonly Node[];
}

export const indexOf: (file: Node) => FileIndex = memoize((file: Node) => {
  const index = {
    uses: new Map<string, Node[]>(),
    accesses: new Map<string, Node[]>(),
    keyedAccesses: [] as Node[],
    declarations: new Map<string, Node[]>(),
    variables: [] as Node[],
    accessors: [] as Node[],
    calls: [] as Node[],
  };
  walkCode(file, (node) => {
    if (node.kind === 'Identifier') {
      if (isVariableUse(node)) append(index.uses, node.text, node);
    } else if (isAccess(node)) {
      const key = writtenKeyOf(node);
      if (key === undefined) index.keyedAccesses.push(node);
      else append(index.accesses, key, node);
    } else if (node.kind === 'CallExpression') index.calls.push(node);
    else {
      if (node.kind === 'VariableDeclaration') index.variables.push(node);
      else if (isAccessor(node)) index.accessors.push(node);
      const name = (node.find('propertyName') ?? node.find('name'))?.text;
      if (name) append(index.declarations, name, node);
    }
  });
  return index;
});
