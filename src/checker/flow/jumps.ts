import type { Node } from '../compiler/node.js';
import type { Jump, Machine } from './machine.js';
import { afterHavoc, type State } from './state.js';

/** Takes the jumps since `mark` that end at this statement, and gives their states. */
export function land(machine: Machine, mark: number, isTaken: (jump: Jump) => boolean): State[] {
  const recent = machine.frame.jumps.splice(mark);
  for (const jump of recent) if (!isTaken(jump)) machine.frame.jumps.push(jump);
  return recent.filter(isTaken).map(({ state }) => state);
}

/** Unknown code runs on each path that has jumped since `mark`. */
export function havocJumps(machine: Machine, mark: number, by: Node): void {
  const { jumps } = machine.frame;
  for (const jump of jumps.splice(mark)) jumps.push({ ...jump, state: afterHavoc(jump.state, by) });
}
