export const unkept = `
declare let limit: PositiveInt;
export const byLet = (x: IntInRange<0, typeof limit>) => x; // SR1011
byLet(11);
export const notAssumed = (x: IntInRange<0, typeof limit>) => // SR1011
  share(x, limit); // breaks
export interface Mutable { total: PositiveInt; done: IntInRange<0, this['total']> } // SR1011
export const ofMutable = (m: Mutable) => share(m.done, m.total); // breaks
export class Computed { get count(): PositiveInt { return 1; } done: IntInRange<0, typeof this.count> = 0; } // SR1011
export class Reset { constructor(public total: PositiveInt, readonly done: IntInRange<0, typeof total>) {} } // SR1011
export class Setter { readonly total: PositiveInt = 1; set part(x: IntInRange<0, typeof this.total>) {} } // SR1011
export const inArray = (total: PositiveInt, all: IntInRange<0, typeof total>[]) => all; // SR1011
export const inMap = (list: string[], all: Map<string, Index<typeof list>>) => all; // SR1011
export const inTuple = (total: PositiveInt): [IntInRange<0, typeof total>] => [2]; // SR1011
export interface Picker { readonly list: string[]; readonly at: Index<this['list']> } // SR1011
export async function late(list: string[]): Promise<Index<typeof list>> { return 0; } // SR1011
export function written(total: PositiveInt) { const x: IntInRange<0, typeof total> = 2; total = 1; } // SR1011
export function hoisted(total: PositiveInt) { var x: IntInRange<0, typeof total> = 2; } // SR1011
export const ofType = (at: Index<string[]>) => at; // SR1011
export const twoWays = (a: Finite, b: Finite, x: AtMost<typeof a> | undefined, y: AtLeast<typeof b> | AtMost<3>) => x;
type Boxed<Limit extends number> = { value: IntInRange<0, Limit> };
export const boxed = (total: PositiveInt, box: Boxed<typeof total>) => box; // SR1011
const NAMES: readonly string[] = ['a', 'b'];
type Name = Index<typeof NAMES>;
export interface Choice { name: Name }
export const choice: Choice = { name: 2 }; // breaks
export const names: Name[] = []; // SR1011
const MAX = 10;
export const enforced: IntInRange<0, typeof MAX>[] = [3];
export type Unrelated = ReturnType<typeof share> | Add<typeof limit, 1>;
`;
