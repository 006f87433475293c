import { sValidator } from '@hono/standard-validator';
import type { StandardJSONSchemaV1, StandardSchemaV1 } from '@standard-schema/spec';
import { Hono } from 'hono';
import { expectAssignable, expectNotAssignable, expectType } from 'tsd';
import * as v from 'valibot';
import { z } from 'zod';
import { Percent, Port, Uint64, type UnitInterval } from 'ts-subrange';

declare function of<T>(): T;

expectAssignable<StandardSchemaV1<number, Percent>>(Percent);
expectAssignable<StandardJSONSchemaV1<number, Percent>>(Percent);
expectNotAssignable<StandardSchemaV1<number, UnitInterval>>(Percent);
expectType<Percent>(of<StandardSchemaV1.InferOutput<typeof Percent>>());
expectType<bigint>(of<StandardSchemaV1.InferInput<typeof Uint64>>());

new Hono().put('/volume', sValidator('json', Percent), (context) => {
  expectType<Percent>(context.req.valid('json'));
  expectNotAssignable<UnitInterval>(context.req.valid('json'));
  return context.body(null);
});

const zod = z.object({ port: z.custom<Port>(Port.is, `expected ${Port}`) });
expectType<Port>(zod.parse({}).port);
expectNotAssignable<Percent>(zod.parse({}).port);

const valibot = v.object({ port: v.custom<Port>(Port.is, `expected ${Port}`) });
expectType<Port>(v.parse(valibot, {}).port);
expectNotAssignable<Percent>(v.parse(valibot, {}).port);
