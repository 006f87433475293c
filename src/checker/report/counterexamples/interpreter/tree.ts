// The native compiler decodes a node's field each time it is asked for, and runs ask thousands of times.
import { memoize } from '../../../compiler/memo.js';
import type { Node } from '../../../compiler/node.js';

type Field = Parameters<Node['find']>[0];
type ListField = Parameters<Node['list']>[0];

const fieldsOf = memoize((_: Node) => new Map<Field, Node | null>());
const listsOf = memoize((_: Node) => new Map<ListField, readonly Node[]>());

export function find(node: Node, field: Field): Node | undefined {
  const fields = fieldsOf(node);
  let child = fields.get(field);
  if (child === undefined) fields.set(field, (child = node.find(field) ?? null));
  return child ?? undefined;
}

export const get = (node: Node, field: Field): Node => find(node, field) ?? node.get(field);

export function list(node: Node, field: ListField): readonly Node[] {
  const lists = listsOf(node);
  if (!lists.has(field)) lists.set(field, node.list(field));
  return lists.get(field)!;
}
