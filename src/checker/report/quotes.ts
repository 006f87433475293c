// How a message points at code.
import type { Node } from '../compiler/node.js';
import { linesOf } from './lines.js';

const MAX_QUOTED = 60;

export function quote(node: Node): string {
  const text = node.source.replace(/\s+/g, ' ').replace(/([([]) | ([)\]])/g, '$1$2');
  return text.length > MAX_QUOTED ? `${text.slice(0, MAX_QUOTED - 1)}…` : text;
}

const lineOf = ({ file, start }: Node): number => linesOf(file).positionOf(start).line;

/** Where a node is, if that is not on the line of `from`. */
export function placeOf(node: Node, from: Node): string {
  const file = node.file === from.file ? '' : ` of ${node.fileName.replace(/.*\//, '')}`;
  return file || lineOf(node) !== lineOf(from) ? ` (line ${lineOf(node)}${file})` : '';
}
