import { expectType } from 'tsd';
import type { InRange } from 'ts-subrange';
import { Segment } from 'ts-subrange/segment';

const road = Segment.closed([0, 0], [3, 4], { name: 'A1' });
expectType<readonly [number, number]>(road.pointAt(0.25));
expectType<{ name: string }>(road.flip().data);
expectType<undefined>(Segment.open([0], [1]).data);

declare const half: InRange<0, 0.5>;
road.pointAt(half);
// @ts-expect-error 1.5 is above the maximum 1
road.pointAt(1.5);
// @ts-expect-error
road.pointAt(Math.random());

road.contains([1, 1]);
// @ts-expect-error
road.contains([1, 1, 1]);
// @ts-expect-error
Segment.closed([0, 0], [1, 1, 1]);

declare const vector: number[];
expectType<readonly number[]>(Segment.closed(vector, vector).closestPoint([1, 2, 3]));
