export const library = {
  'node_modules/paging/package.json':
    '{ "name": "paging", "type": "module", "types": "index.d.ts" }',
  'node_modules/paging/types.d.ts': `export type { Index as At, IntInRange, PositiveInt } from 'ts-subrange';`,
  'node_modules/paging/index.d.ts': `
    import type { At, IntInRange, PositiveInt } from './types.js';
    export declare const PAGES: PositiveInt;
    export declare function open(page: IntInRange<1, typeof PAGES>): void;
    export declare function choose(list: readonly string[]): At<typeof list>;
    export declare function percent(done: IntInRange<0, typeof total>, total: PositiveInt): number;
    export interface Page { readonly count: PositiveInt; readonly number: IntInRange<1, this['count']> }
    export declare function current(): Page;
    export type { At };`,
  'node_modules/on-top/package.json':
    '{ "name": "on-top", "type": "module", "types": "index.d.ts" }',
  'node_modules/on-top/index.d.ts': `export declare function drop(list: string[], at: import('paging').At<typeof list>): void;`,
};

export const elsewhere = `
import { choose, current, open, PAGES, percent, type Page } from 'paging';
import * as paging from 'paging';
import { drop } from 'on-top';
import * as shared from './shared.js';
import { LIMIT, start, type Between, type Maybe, type UpTo, type Within } from './aliases.js';
import * as aliases from './aliases.js';
import type * as ranges from 'ts-subrange';
percent(3, 4);
percent(5, 4); // breaks
shared.share(5, 4); // breaks
export const whole: { share(a: NonNegativeInt, b: PositiveInt): Percent } = shared; // unproved
export const chosen = (list: string[]) => item(list, choose(list));
export const dropped = (list: string[]) => drop(list, 0); // breaks
export const opened = (page: PositiveInt) => page <= PAGES && open(page);
export const openedLast = () => open(paging.PAGES);
export const openedAny = (page: PositiveInt) => open(page); // unproved
export const shown = () => { const page = current(); return share(page.number, page.count); };
export const page: Page = { count: 1, number: 2 }; // breaks

const upTo = (done: UpTo<typeof total>, total: PositiveInt) => share(done, total);
const maybe = (total: PositiveInt, done: Maybe<UpTo<typeof total>>) => done !== undefined && share(done, total);
const renamed = (done: Within<0, typeof total>, total: PositiveInt) => share(done, total);
const qualified = (done: ranges.IntInRange<0, (typeof total)>, total: PositiveInt) => share(done, total);
const imported = (done: import('ts-subrange').IntInRange<0, typeof total>, total: PositiveInt) => share(done, total);
declare function between(x: Between<typeof low, typeof high>, low: Finite, high: Finite): void;
upTo(5, 4); // breaks
maybe(4, 5); // breaks
renamed(5, 4); // breaks
qualified(5, 4); // breaks
imported(5, 4); // breaks
between(2, 1, 3);
between(1, 1, 3); // breaks
const limited = (done: UpTo<typeof aliases.LIMIT>) => share(done, LIMIT);
export const fromStart = () => limited(start);
export const fromTwo = () => limited(2); // breaks
{
  type IntInRange<A, B> = number;
  const namesake = (done: IntInRange<0, typeof total>, total: number) => done;
  namesake(5, 4);
}
`;

export const others = {
  aliases: `
import type { InRange, IntInRange as Whole, PositiveInt } from 'ts-subrange';
export type { Whole as Within };
export type UpTo<Limit extends number> = Whole<0, Limit>;
export type Maybe<Type> = Type | undefined;
export type Between<Low extends number, High extends number, Ends extends '()' | '[]' = '()'> = InRange<Low, High, Ends>;
declare function configured(): PositiveInt;
export const LIMIT = configured();
export const start: UpTo<typeof LIMIT> = 1;
`,
  jsx: `
declare global { namespace JSX { interface Element {} interface ElementAttributesProperty { props: {} } } }
const Bar = (props: Progress) => <>{share(props.done, props.total)}</>;
const Inline = ({ done, total }: { done: IntInRange<0, typeof total>; total: PositiveInt }) => <>{share(done, total)}</>;
const Tabs = ({ tabs, at }: { tabs: readonly string[]; at: Index<typeof tabs> }) => <>{item(tabs, at)}</>;
const Mutable = ({ tabs, at }: { tabs: string[]; at: Index<typeof tabs> }) => <>{item(tabs, at)}</>;
declare class Old { constructor(props: Progress); props: Readonly<Progress> }
export const a = () => <Bar done={3} total={4} />;
export const b = () => <Bar done={5} total={4} />; // breaks
export const c = (p: Progress) => <Bar {...p}></Bar>;
export const d = (p: Progress) => <Bar {...p} total={1} />; // breaks
export const e = (p: Progress) => <Inline done={p.done} total={p.total} />;
export const f = () => <Inline done={5} total={4}></Inline>; // breaks
export const g = (tabs: readonly string[]) => tabs.length > 0 && <Tabs tabs={tabs} at={0} />;
export const h = (tabs: readonly string[]) => <Tabs tabs={tabs} at={0} />; // breaks
export const i = (tabs: string[]) => tabs.length > 0 && <Mutable tabs={tabs} at={0} />; // unproved
export const j = () => <Old done={5} total={4} />; // breaks
`,
};
