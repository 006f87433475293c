/** The constructors that take two bounds. */
export type Reach = 'to' | 'until' | 'between';

/** `number` or `bigint`, whichever `Value` is. */
export type Base<Value> = Value extends bigint ? bigint : number;
export type Like<Value> = Base<Value>;
export type Bounded<_Kind, Start, _End, _Step> = Base<Start>;
export type Counted<Start, _Step, _Size> = Base<Start>;
export type Spaced<Start, _End> = Base<Start>;

/** The elements of a sequence read from `Text`. */
export type Parsed<Text extends string> = string extends Text
  ? number | bigint
  : Text extends `${string}n${string}`
    ? bigint
    : number;
