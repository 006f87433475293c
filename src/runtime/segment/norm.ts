/** Each argument of a call takes room on the stack. */
const MAX_ARGUMENTS = 1024;

/** The length of a vector, in any dimension. */
export function norm(vector: readonly number[]): number {
  if (vector.length <= MAX_ARGUMENTS) return Math.hypot(...vector);
  const half = Math.floor(vector.length / 2);
  return Math.hypot(norm(vector.slice(0, half)), norm(vector.slice(half)));
}
