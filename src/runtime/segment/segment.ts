import { toCommonScale } from '../domain/decimal.js';
import { fail } from '../domain/errors.js';
import { UnitInterval } from '../refine/presets.js';
import { show } from '../text/show.js';
import { withoutNegativeZero } from '../text/zero.js';
import type { Checked } from '../../types/checked.js';
import type { Edges } from '../../types/in-range.js';
import { norm } from './norm.js';
import { dot, project, toNumber } from './project.js';

/**
 * Finite coordinates, one for each dimension.
 *
 * @example
 * ```ts
 * import type { Point } from 'ts-subrange/segment';
 *
 * const corner: Point = [1, 2, 3];
 * ```
 */
export type Point = readonly number[];

/** Any point with as many coordinates as `Like`. */
type Coordinates<Like extends Point> = { readonly [Axis in keyof Like]: number };

interface Make {
  <const P extends Point>(
    start: P,
    end: NoInfer<Coordinates<P>>,
  ): Segment<Coordinates<P>, undefined>;
  <const P extends Point, Data>(
    start: P,
    end: NoInfer<Coordinates<P>>,
    data: Data,
  ): Segment<Coordinates<P>, Data>;
}

const MAX_SHOWN = 20;

const formatPoint = (point: readonly unknown[]): string => `(${point.map(show).join(', ')})`;

/** A point as an error names it. */
function showPoint(point: unknown): string {
  if (!Array.isArray(point)) return show(point);
  const text = formatPoint(point.slice(0, MAX_SHOWN));
  return point.length > MAX_SHOWN ? `${text.slice(0, -1)}, … of ${point.length})` : text;
}

/** A frozen copy of a point, which must have `dimension` finite coordinates. */
function checkPoint<P extends Point>(point: P, dimension: number): P {
  const copy = Array.isArray(point) ? Array.from<number>(point) : [];
  if (!copy.length || !copy.every(Number.isFinite)) {
    fail('invalid-value', `${showPoint(point)} is not an array of finite numbers`, point);
  }
  if (copy.length !== dimension) {
    fail('mixed-domains', `${showPoint(point)} does not have ${dimension} coordinates`, point);
  }
  return Object.freeze(copy.map(withoutNegativeZero)) as P;
}

/**
 * An immutable line segment in any dimension, with open or closed ends, that may carry data.
 *
 * @example
 * ```ts
 * import { Segment } from 'ts-subrange/segment';
 *
 * const road = Segment.closed([0, 0], [3, 4], 'A1');
 * road.length; // 5
 * road.contains([0.3, 0.4]); // true
 * road.pointAt(0.5); // [1.5, 2]
 * ```
 */
export class Segment<P extends Point = Point, Data = unknown> {
  /** Both ends included. */
  static readonly closed = ((start: Point, end: Point, data?: unknown) =>
    new Segment(start, end, '[]', data)) as Make;
  /** Neither end included. */
  static readonly open = ((start: Point, end: Point, data?: unknown) =>
    new Segment(start, end, '()', data)) as Make;
  /** The end left out. */
  static readonly closedOpen = ((start: Point, end: Point, data?: unknown) =>
    new Segment(start, end, '[)', data)) as Make;
  /** The start left out. */
  static readonly openClosed = ((start: Point, end: Point, data?: unknown) =>
    new Segment(start, end, '(]', data)) as Make;

  /** The first end. */
  readonly start: P;
  /** The second end. */
  readonly end: P;
  /** Which of `start` and `end` are included. */
  readonly edges: Edges;
  /** What the segment carries. */
  readonly data: Data;

  private constructor(start: P, end: P, edges: Edges, data: Data) {
    if (!edges) throw new TypeError('use Segment.closed or the like, not new');
    this.start = checkPoint(start, start?.length);
    this.end = checkPoint(end, start.length);
    this.edges = edges;
    this.data = data;
    Object.freeze(this);
  }

  /** The distance between the ends. */
  get length(): number {
    return norm(this.end.map((value, axis) => value - this.start[axis]!));
  }

  /** Whether the point lies on the segment, exactly, for the decimals as written. */
  contains(point: P): boolean {
    const { start, end, edges } = this;
    const { offset } = project(start, end, checkPoint(point, start.length));
    const isAt = (corner: Point): boolean => corner.every((value, axis) => value === point[axis]);
    return (
      !offset.some(Boolean) &&
      !(edges[0] === '(' && isAt(start)) &&
      !(edges[1] === ')' && isAt(end))
    );
  }

  /** The nearest point of the segment, counting an open end as part of it. */
  closestPoint(point: P): P {
    const { start, end } = this;
    const { nearest, whole, places } = project(start, end, checkPoint(point, start.length));
    return nearest.map((value) => toNumber(value, whole, places)) as Point as P;
  }

  /** The squared distance from a point to `closestPoint`. */
  squaredDistanceTo(point: P): number {
    const { start, end } = this;
    const { offset, whole, places } = project(start, end, checkPoint(point, start.length));
    return toNumber(dot(offset, offset), whole * whole, 2 * places);
  }

  /** The point a fraction `t` of the way from `start` (0) to `end` (1). */
  pointAt<const N extends number>(t: Checked<N, UnitInterval>): P {
    const fraction = UnitInterval.parse(t);
    return this.start.map((value, axis) => {
      const { scaled, places } = toCommonScale([value, this.end[axis]!, fraction, 1]);
      const [from, to, part, one] = scaled;
      return toNumber(from * (one - part) + to * part, one, places);
    }) as Point as P;
  }

  /** The same points and data, from `end` to `start`. */
  flip(): Segment<P, Data> {
    const { edges } = this;
    return new Segment(
      this.end,
      this.start,
      edges === '[)' ? '(]' : edges === '(]' ? '[)' : edges,
      this.data,
    );
  }

  /** The segment with the lesser end first, comparing coordinates in turn. */
  ordered(): Segment<P, Data> {
    const axis = this.start.findIndex((value, index) => value !== this.end[index]);
    return this.start[axis]! > this.end[axis]! ? this.flip() : this;
  }

  /** The segment as `[(0, 0), (3, 4))`, for people to read. */
  toString(): string {
    return `${this.edges[0]}${formatPoint(this.start)}, ${formatPoint(this.end)}${this.edges[1]}`;
  }
}
