import { sValidator } from '@hono/standard-validator';
import { createEnv } from '@t3-oss/env-core';
import Ajv2020 from 'ajv/dist/2020.js';
import fc from 'fast-check';
import { Hono } from 'hono';
import * as v from 'valibot';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import {
  jsonSchema,
  OutOfRangeError,
  ParseError,
  Percent,
  Port,
  PositiveInt,
  textSchema,
  Uint64,
} from '../../../src/index.js';
import { rounds } from '../../support/rounds.js';

const validate = (Defined, input) => textSchema(Defined)['~standard'].validate(input);
const refusal = (message) => ({ issues: [{ message }] });

test('text is read as fromString reads it, and refused in its words', () => {
  const text = fc.oneof(
    fc.string({ unit: fc.constantFrom(...'0123456789.-+en _x') }),
    fc.nat(70_000).map(String),
    fc.double().map(String),
  );
  fc.assert(
    fc.property(fc.constantFrom(Port, Percent, Uint64), text, (Defined, input) => {
      let expected;
      try {
        expected = { value: Defined.fromString(input) };
      } catch (error) {
        expected = refusal(error.message);
      }
      expect(validate(Defined, input)).toEqual(expected);
    }),
    { numRuns: rounds(300, 5000) },
  );
});

test('numbers are taken as they are', () => {
  expect(validate(Port, 8080)).toEqual({ value: 8080 });
  expect(validate(Port, -0)).toEqual({ value: 0 });
  expect(validate(Port, 1.5)).toEqual(refusal(Port.safeParse(1.5).error.message));
  expect(validate(Port, 80n)).toEqual(refusal(Port.safeParse(80n).error.message));
});

test('a bigint range takes a number only if that is a safe integer', () => {
  expect([5, 5n, '5'].map((input) => validate(Uint64, input))).toEqual(
    Array(3).fill({ value: 5n }),
  );
  expect(validate(Uint64, -1).issues[0].message).toContain('-1n is below the minimum');
  for (const input of [2 ** 53, 0.5, NaN]) {
    expect(validate(Uint64, input).issues[0].message).toContain(`${input} is not a safe integer`);
  }
});

test('anything else is refused, and nothing is thrown', () => {
  expect(validate(Port, undefined)).toEqual(
    refusal('undefined is neither text nor a number; expected 0..65535'),
  );
  for (const input of [null, true, ['80'], Symbol(), Object.create(null), () => 80, '', ' ']) {
    expect(validate(Port, input)).toEqual(refusal(expect.stringContaining('expected')));
  }
});

test('safeParse gives the error itself', () => {
  const { safeParse } = textSchema(Port);
  expect(safeParse('80')).toEqual({ success: true, data: 80 });
  expect(safeParse('80a')).toEqual({ success: false, error: expect.any(ParseError) });
  expect(safeParse('-1')).toEqual({ success: false, error: expect.any(OutOfRangeError) });
});

test('it takes a definition only', () => {
  expect(() => textSchema('1..6')).toThrow('expected a definition such as Port, got "1..6"');
});

test('its JSON Schema takes text or a member in, and gives a member out', () => {
  const options = { target: 'draft-2020-12' };
  const { input, output } = textSchema(Port)['~standard'].jsonSchema;
  const accepts = new Ajv2020().compile(input(options));
  expect(['80', 80, -1, null].filter((value) => accepts(value))).toEqual(['80', 80]);
  expect(output(options)).toEqual(jsonSchema(Port));
  const ofBigints = textSchema(Uint64)['~standard'].jsonSchema;
  expect(ofBigints.input(options)).toEqual({ type: 'string' });
  expect(() => ofBigints.output(options)).toThrow('JSON Schema has no bigint');
});

test('t3-env reads variables with it, and names those that are wrong', () => {
  const read = (runtimeEnv) =>
    createEnv({
      server: { PORT: textSchema(Port), QUOTA: textSchema(Uint64) },
      runtimeEnv,
      onValidationError(issues) {
        throw new Error(issues.map(({ path, message }) => `${path}: ${message}`).join('\n'));
      },
    });
  const env = read({ PORT: '8080', QUOTA: '18446744073709551615' });
  expect([env.PORT, env.QUOTA]).toEqual([8080, 2n ** 64n - 1n]);
  expect(() => read({ PORT: '70000' })).toThrow(
    /^PORT: 70000 is above the maximum 65535.*\nQUOTA: undefined is neither text nor a number/,
  );
});

describe('a Hono query', () => {
  const pageText = textSchema(PositiveInt);
  const withZod = z.object({
    page: z.string().transform((text, context) => {
      const result = pageText.safeParse(text);
      if (result.success) return result.data;
      context.addIssue(result.error.message);
      return z.NEVER;
    }),
  });
  const withValibot = v.object({
    page: v.pipe(
      v.string(),
      v.rawTransform(({ dataset, addIssue, NEVER }) => {
        const result = pageText.safeParse(dataset.value);
        if (result.success) return result.data;
        addIssue({ message: result.error.message });
        return NEVER;
      }),
    ),
  });

  test.each(Object.entries({ withZod, withValibot }))('%s', async (_, schema) => {
    const app = new Hono().get('/', sValidator('query', schema), (context) =>
      context.json(context.req.valid('query')),
    );
    expect(await (await app.request('/?page=3')).json()).toEqual({ page: 3 });
    for (const text of ['0', 'abc', '', '0x10']) {
      const response = await app.request(`/?page=${text}`);
      expect([response.status, (await response.json()).error[0].message]).toEqual([
        400,
        pageText.safeParse(text).error.message,
      ]);
    }
  });
});
