import { sValidator } from '@hono/standard-validator';
import type { StandardJSONSchemaV1, StandardSchemaV1 } from '@standard-schema/spec';
import { createEnv } from '@t3-oss/env-core';
import { Hono } from 'hono';
import { expectAssignable, expectNotAssignable, expectType } from 'tsd';
import * as v from 'valibot';
import { z } from 'zod';
import {
  jsonSchema,
  Percent,
  Port,
  subrange,
  textSchema,
  Uint64,
  type Infer,
  type TextSchema,
  type UnitInterval,
} from 'ts-subrange';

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

const Die = subrange('1..6');
const Celsius = subrange.real(-273.15, 1000).named('Celsius');
type Celsius = Infer<typeof Celsius>;
type Fields = { port: Port; die: Infer<typeof Die>; warmth?: Celsius | undefined; count: Uint64 };

const refined = z
  .object({
    port: z.number().refine(Port.is, `expected ${Port}`).meta(jsonSchema(Port)),
    die: z.number().refine(Die.is).meta(jsonSchema(Die)),
    warmth: z.number().refine(Celsius.is).optional(),
    count: z.bigint().refine(Uint64.is),
  })
  .parse({});
expectAssignable<Fields>(refined);
expectNotAssignable<Percent>(refined.port);
expectNotAssignable<1 | 2>(refined.die);

const guarded = v.parse(
  v.object({
    port: v.pipe(v.number(), v.guard(Port.is, `expected ${Port}`), v.metadata(jsonSchema(Port))),
    die: v.pipe(v.number(), v.guard(Die.is), v.metadata(jsonSchema(Die))),
    warmth: v.optional(v.pipe(v.number(), v.guard(Celsius.is))),
    count: v.pipe(v.bigint(), v.guard(Uint64.is)),
  }),
  {},
);
expectAssignable<Fields>(guarded);
expectNotAssignable<Percent>(guarded.port);
expectNotAssignable<1 | 2>(guarded.die);

expectType<Record<string, unknown>>(jsonSchema(Port, 'openapi-3.0'));
// @ts-expect-error
jsonSchema(Port, 'draft-99');
// @ts-expect-error
jsonSchema('1..6');

const portText = textSchema(Port);
const countText = textSchema(Uint64);
expectAssignable<StandardSchemaV1<string | number, Port>>(portText);
expectAssignable<StandardJSONSchemaV1<string | number, Port>>(portText);
expectNotAssignable<StandardSchemaV1<string | number, Percent>>(portText);
expectAssignable<TextSchema<number>>(portText);
expectNotAssignable<TextSchema<Percent>>(portText);
expectType<string | number>(of<StandardSchemaV1.InferInput<typeof portText>>());
expectType<string | number | bigint>(of<StandardSchemaV1.InferInput<typeof countText>>());
// @ts-expect-error
textSchema('1..6');

const env = createEnv({ server: { PORT: portText, WARMTH: textSchema(Celsius) }, runtimeEnv: {} });
expectAssignable<{ PORT: Port; WARMTH: Celsius }>(env);
expectNotAssignable<Percent>(env.PORT);
