import { sValidator } from '@hono/standard-validator';
import { toJsonSchema } from '@valibot/to-json-schema';
import Ajv from 'ajv';
import Ajv2020 from 'ajv/dist/2020.js';
import fc from 'fast-check';
import { Hono } from 'hono';
import * as v from 'valibot';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { Int64, jsonSchema, NonZero, Percent, Port, subrange } from '../../../src/index.js';
import { integerBound, modelOf, realBound, witnesses } from '../../support/model.js';
import { rounds } from '../../support/rounds.js';

test('a definition validates as a Standard Schema', () => {
  expect(Percent['~standard']).toMatchObject({ version: 1, vendor: 'ts-subrange' });
  expect(Percent['~standard'].validate(-0)).toEqual({ value: 0 });
  expect(Percent['~standard'].validate(101)).toEqual({
    issues: [{ message: '101 is above the maximum 100; expected [0, 100]' }],
  });
});

describe('JSON Schema', () => {
  const schemaOf = (Defined, target) => Defined['~standard'].jsonSchema.input({ target });

  test.each([
    ['draft-07', new Ajv()],
    ['draft-2020-12', new Ajv2020()],
  ])('in %s, Ajv accepts what `is` does', (target, ajv) => {
    const model = fc.oneof(modelOf('real', realBound), modelOf('integer', integerBound));
    fc.assert(
      fc.property(fc.array(model, { minLength: 1, maxLength: 3 }), (models) => {
        const text = models
          .map(({ kind, min, max, edges }) =>
            kind === 'real' ? subrange.real(min, max, edges) : subrange.int(min, max),
          )
          .join('|');
        const Defined = subrange(text);
        const validate = ajv.compile(schemaOf(Defined, target));
        const values = [
          ...witnesses(...models).filter((value) => typeof value === 'number'),
          1e300,
          '1',
          null,
          [1],
        ];
        expect(values.filter((value) => validate(value))).toEqual(values.filter(Defined.is));
        expect(jsonSchema(Defined, target)).toEqual(schemaOf(Defined, target));
      }),
      { numRuns: rounds(25, 100) },
    );
  });

  test('open ends, integers and unions', () => {
    expect(schemaOf(Port, 'draft-07')).toEqual({ type: 'integer', minimum: 0, maximum: 65535 });
    expect(NonZero['~standard'].jsonSchema.output({ target: 'draft-2020-12' })).toEqual({
      anyOf: [
        { type: 'number', exclusiveMaximum: 0 },
        { type: 'number', exclusiveMinimum: 0 },
      ],
    });
    expect(schemaOf(subrange('[0, 1)'), 'openapi-3.0')).toEqual({
      type: 'number',
      minimum: 0,
      maximum: 1,
      exclusiveMaximum: true,
    });
  });

  test('jsonSchema writes draft 2020-12 unless told otherwise, in a new object each time', () => {
    const Share = subrange('[0, 1)');
    jsonSchema(Share).title = 'changed';
    expect(jsonSchema(Share)).toEqual({ type: 'number', minimum: 0, exclusiveMaximum: 1 });
    expect(jsonSchema(Share, 'draft-04')).toMatchObject({ maximum: 1, exclusiveMaximum: true });
  });

  test('what it cannot express throws', () => {
    expect(() => jsonSchema(Int64)).toThrow('JSON Schema has no bigint');
    expect(() => jsonSchema(Port, 'draft-99')).toThrow('draft-99 is not supported');
    expect(() => jsonSchema('1..6')).toThrow('expected a definition such as Port, got "1..6"');
    expect(() => schemaOf(Int64, 'draft-07')).toThrow('JSON Schema has no bigint');
    expect(() => schemaOf(Port, 'draft-99')).toThrow('draft-99 is not supported');
  });
});

test('a Hono route takes a definition as its validator', async () => {
  const app = new Hono().put('/volume', sValidator('json', Percent), (context) =>
    context.json({ level: context.req.valid('json') }),
  );
  const put = (body) =>
    app.request('/volume', {
      method: 'PUT',
      body,
      headers: { 'content-type': 'application/json' },
    });
  expect(await (await put('42.5')).json()).toEqual({ level: 42.5 });
  const refused = await put('101');
  expect(refused.status).toBe(400);
  expect(await refused.text()).toContain('101 is above the maximum 100');
});

describe('the documented lines for zod and valibot', () => {
  const inZod = (Defined) =>
    z.object({
      port: z.number().refine(Defined.is, `expected ${Defined}`).meta(jsonSchema(Defined)),
    });
  const inValibot = (Defined) =>
    v.object({
      port: v.pipe(
        v.number(),
        v.guard(Defined.is, `expected ${Defined}`),
        v.metadata(jsonSchema(Defined)),
      ),
    });

  test('put a definition inside an object', () => {
    const [zod, valibot] = [inZod(Port), inValibot(Port)];
    expect([zod.parse({ port: 8080 }), v.parse(valibot, { port: 8080 })]).toEqual([
      { port: 8080 },
      { port: 8080 },
    ]);
    for (const [port, message] of [
      [70000, 'expected 0..65535'],
      [1.5, 'expected 0..65535'],
      ['80', expect.stringMatching(/expected number/i)],
      [undefined, expect.stringMatching(/expected number/i)],
    ]) {
      expect(zod.safeParse({ port }).error.issues).toMatchObject([{ path: ['port'], message }]);
      expect(v.safeParse(valibot, { port }).issues).toMatchObject([
        { path: [{ key: 'port' }], message },
      ]);
    }
    expect([zod.safeParse({}).success, v.safeParse(valibot, {}).success]).toEqual([false, false]);
  });

  test.each(['0..65535', '[0, 1)', '(-inf, 0) | (0, inf)', '1..4 | [10, 20]'])(
    'keep the bounds of %s in the JSON Schema of the object',
    (notation) => {
      const Defined = subrange(notation);
      const probes = [-1, 0, 0.5, 1, 1.5, 4, 5, 10.5, 21, 65535, 65536, '1', null];
      for (const schema of [
        z.toJSONSchema(inZod(Defined)),
        z.toJSONSchema(inZod(Defined), { io: 'input' }),
        toJsonSchema(inValibot(Defined), { target: 'draft-2020-12', ignoreActions: ['guard'] }),
      ]) {
        const validate = new Ajv2020({ strictTypes: false }).compile(schema);
        expect(probes.filter((port) => validate({ port }))).toEqual(probes.filter(Defined.is));
      }
    },
  );
});

test('a bigint definition goes inside zod and valibot too', () => {
  const zod = z.bigint().refine(Int64.is);
  const valibot = v.pipe(v.bigint(), v.guard(Int64.is));
  const verdicts = (value) => [zod.safeParse(value).success, v.is(valibot, value)];
  expect([verdicts(5n), verdicts(2n ** 63n)]).toEqual([
    [true, true],
    [false, false],
  ]);
});

test('a guard serves as a custom type in zod and valibot', () => {
  const zod = z.object({ port: z.custom(Port.is, `expected ${Port}`) });
  const valibot = v.object({ port: v.custom(Port.is, `expected ${Port}`) });
  expect([zod.parse({ port: 8080 }), v.parse(valibot, { port: 8080 })]).toEqual([
    { port: 8080 },
    { port: 8080 },
  ]);
  for (const input of [{ port: 70000 }, { port: '80' }, { port: undefined }]) {
    expect(zod.safeParse(input).error.issues).toMatchObject([
      { path: ['port'], message: 'expected 0..65535' },
    ]);
    expect(v.safeParse(valibot, input).issues).toMatchObject([
      { path: [{ key: 'port' }], message: 'expected 0..65535' },
    ]);
  }
  expect([zod.safeParse({}).success, v.safeParse(valibot, {}).success]).toEqual([false, false]);
});
