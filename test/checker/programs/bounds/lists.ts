// The steps of a program about a list. Between two of them, `$at` is an index of `$list`.

const ITEM = `
  function $item(list: $L, at: @Index<typeof list>): number {
    /*? at >= 0 && at < list.length */
    return «list[at]»;
  }`;

const sources = {
  'tested input': `
    const $List: $L = $items;
    if ($first ⟨>=¦>⟩ $List.length) return;
    const $At = $first;`,
  'last element': `
    const $List: $L = $items;
    ⟨if ($List.length === 0) return;¦⟩
    const $At = $List.length - 1;`,
  remainder: `
    const $List: $L = $items;
    if ($List.length === 0) return;
    const $At = $first % ⟨$List.length¦($List.length + 1)⟩;`,
  indexOf: `
    const $List: $L = $items;
    const $At = $List.indexOf($first);
    ⟨if ($At < 0) return;¦⟩`,
  literal: `
    const $List: $L = [1, 2, 3];
    const $At = $flag ? 0 : ⟨2¦3⟩;`,
  'result with a bound': `
    function $find(list: $L, wanted: number): @Index<typeof list> | -1 {
      for (let i = 0; i < list.length; i++) if (list[i] === wanted) return i;
      return ⟨-1¦list.length⟩;
    }
    const $finder: { find: typeof $find } = { find: $find };
    ---
    const $List: $L = $items;
    const $At = $finder.find($List, $first);
    /*? $At < $List.length */
    if ($At === -1) return;`,
};

const carriers = {
  alias: `
    const $List = ⟨$list¦$list.slice(1)⟩;`,
  'next index': `
    if ($at + 1 ⟨>=¦>⟩ $list.length) return;
    const $At = $at + 1;`,
  'index before': `
    ⟨if ($at === 0) return;¦⟩
    const $At = $at - 1;`,
  mirror: `
    const $At = $list.length ⟨- 1¦⟩ - $at;`,
  'list of equal length': `
    const $List: $L = $items.filter((x) => x !== $raw);
    if ($List.length ⟨!==¦>⟩ $list.length) return;`,
  'through a function': `
    function $pass(list: $L, at: @Index<typeof list>): @Index<typeof list> {
      /*? at >= 0 && at < list.length */
      return ⟨at¦at + 1⟩;
    }
    ---
    const $At = $pass($list, $at);`,
  'through a method': `
    class $Walker {
      pass(at: @Index<typeof list>, list: $L): @Index<typeof list> {
        /*? at >= 0 && at < list.length */
        return at;
      }
    }
    const $walker = new $Walker();
    ---
    const $At = $walker.pass(⟨$at¦$raw⟩, $list);`,
  variable: `
    let $At: @Index<typeof $list> = $at;
    if ($flag) $At = ⟨0¦$raw⟩;`,
};

const RETEST = '⟨if ($at >= $list.length) return;¦⟩';

/** These need a list that can shrink. */
const shrinkers = {
  'pop in sight': `$list.pop(); ${RETEST}`,
  'push in sight': `$list.⟨push(1)¦shift()⟩;`,
  'length set': `if ($flag) $list.length = 0; ${RETEST}`,
  splice: `$list.splice(0, 2); ${RETEST}`,
  'second name': `const $same = $flag ? $list : [1]; $same.pop(); ${RETEST}`,
  'in an object': `const $box = { list: $list }; $box.list.pop(); ${RETEST}`,
  'in a list': `const $all = [$list]; for (const each of $all) each.pop(); ${RETEST}`,
  'parameter that may be the same': `
    function $both(list: number[], other: number[], at: @Index<typeof list>): number {
      other.pop();
      ⟨if (at >= list.length) return 0;¦⟩
      return «list[at]»;
    }
    ---
    $both($list, $flag ? $list : [1], $at);
    if ($at >= $list.length) return;`,
  helper: `
    function $drop(list: number[]): void { list.pop(); }
    ---
    $drop($list); ${RETEST}`,
  'module variable': `
    let $kept: number[] = [];
    const $keeper = { keep(list: number[]) { $kept = list; }, drop() { $kept.pop(); } };
    ---
    $keeper.keep($list);
    if ($at >= $list.length) return;
    $keeper.drop(); ${RETEST}`,
  callback: `
    function $visit(list: number[], at: @Index<typeof list>, first: () => void): number {
      ⟨const x = «list[at]»; first(); return x;¦first(); return «list[at]»;⟩
    }
    ---
    $visit($list, $at, () => void $list.pop());
    if ($at >= $list.length) return;`,
  'callback of a built-in': `[1].forEach(() => void $list.pop()); ${RETEST}`,
  getter: `
    const $trap = { get $sprung() { return $list.pop(); } };
    void $trap.$sprung; ${RETEST}`,
  await: `
    void Promise.resolve().then(() => $list.pop());
    if ($at >= $list.length) return;
    await Promise.resolve(); ${RETEST}`,
  'await in the callee': `
    async function $slow(list: number[], at: @Index<typeof list>): Promise<number> {
      await Promise.resolve();
      ⟨if (at >= list.length) return 0;¦⟩
      return «list[at]»;
    }
    ---
    const $pending = $slow($list, $at);
    $list.pop();
    await $pending;
    if ($at >= $list.length) return;`,
  'later argument': `
    function $three(list: number[], at: @Index<typeof list>, more: unknown): unknown { return more ?? «list[at]»; }
    ---
    $three($list, $at, ⟨undefined¦void $list.pop()⟩);
    if ($at >= $list.length) return;`,
  default: `
    function $late(at: @Index<typeof list>, other: number[], more = ⟨0¦other.pop()⟩, list: number[]): number { return «list[at]»; }
    ---
    $late($at, $list, undefined, $list);
    if ($at >= $list.length) return;`,
  generator: `
    function* $lazy(list: number[], at: @Index<typeof list>): Generator<number> {
      ⟨if (at < list.length)¦⟩ yield «list[at]»;
    }
    ---
    const $steps = $lazy($list, $at);
    $list.pop();
    $steps.next();
    if ($at >= $list.length) return;`,
  closure: `
    const $read = () => ⟨$at < $list.length && ¦⟩«$list[$at]»;
    $list.pop();
    $read();
    if ($at >= $list.length) return;`,
  'before the return': `
    const $cutter = {
      cut(list: number[], at: @Index<typeof list>): @Index<typeof list> { list.⟨push(0)¦pop()⟩; return at; },
    };
    ---
    const $At = $cutter.cut($list, $at);`,
  finally: `
    const $closer = {
      close(list: number[], at: @Index<typeof list>): @Index<typeof list> {
        ⟨return at;¦try { return at; } finally { list.pop(); }⟩
      },
    };
    ---
    const $At = $closer.close($list, $at);`,
  bind: `${ITEM}
    ---
    const $bound = ⟨() => $at < $list.length && $item($list, $at)¦$item.bind(null, $list, $at)⟩;
    $list.pop();
    $bound();
    if ($at >= $list.length) return;`,
};

const sinks = {
  read: `void «$list[$at ⟨¦+ 1⟩]»;`,
  call: `${ITEM}
    ---
    $item(⟨$list¦[1]⟩, $at);`,
  'call by apply': `${ITEM}
    ---
    $item.apply(null, [$list, ⟨$at¦$raw⟩]);`,
  'wider function type': `${ITEM}
    const $read: (list: $L, at: ⟨@Index<typeof list>¦@Loose<@NonNegativeInt>⟩) => number = $item;
    ---
    $read($list, ⟨$at¦$raw⟩);`,
  'count up': `for (let i = $at; i ⟨<¦<=⟩ $list.length; i++) void «$list[i]»;`,
  'count down': `for (let i = $at; i >= ⟨0¦-1⟩; i--) void «$list[i]»;`,
  pairs: `for (let i = $at; i ⟨+ 1¦⟩ < $list.length; i += 2) void [«$list[i]», «$list[i + 1]»];`,
  'both ends': `for (let i = 0, j = $list.length ⟨- 1¦⟩; i < j; i++, j--) void [«$list[i]», «$list[j]»];`,
  'binary search': `
    let [$low, $high] = [$at + 0, $list.length];
    while ($low ⟨<¦<=⟩ $high) {
      const middle = Math.floor(($low + $high) / 2);
      if («$list[middle]» < $raw) $low = middle + 1;
      else if ($high === middle) break;
      else $high = middle;
    }`,
  'callback with a bound': `
    function $each(list: $L, visit: (at: @Index<typeof list>) => void): void {
      for (let i = 0; i ⟨<¦<=⟩ list.length; i++) visit(i);
    }
    ---
    $each($list, (at) => void «$list[at]»);`,
  props: `
    function $show({ list, at }: { list: $L; at: @Index<typeof list> }): number { return «list[at]»; }
    ---
    $show({ list: $list, at: ⟨$at¦$raw⟩ });`,
};

export const lists = { sources, carriers, shrinkers, sinks };
