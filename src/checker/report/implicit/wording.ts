// The words of an implicit claim that breaks or is not proved.
import type { OutOfRange } from '../../claims/claim.js';
import { termOfArgument } from '../../claims/implicit/arguments.js';
import { lastNameOf } from '../../claims/implicit/callee-names.js';
import { openPathsTo, ownScene } from '../../claims/implicit/judge.js';
import { PARTIAL_FUNCTIONS } from '../../claims/implicit/nan.js';
import type { ArgumentSite, NanSite, Site } from '../../claims/implicit/site.js';
import type { Node } from '../../compiler/node.js';
import { unwrap } from '../../compiler/syntax.js';
import { valueSeen, type Analysis } from '../../flow/analysis.js';
import { limitInWords, real, whole, type Outcome } from '../../library/limits.js';
import { findViolation, violationBy } from '../../values/describe.js';
import { ANY_NUMBER, exactly, joinAll, numericsOf, type Value } from '../../values/value.js';
import { isNumeric } from '../counterexamples/inputs/domains.js';
import type { Counterexample } from '../counterexamples/search.js';
import type { Wording } from '../findings.js';
import { inputsInWords, knownOf, showValue } from '../messages/prose.js';
import { remedyFor } from '../messages/remedies.js';
import { placeOf, quote } from '../quotes.js';

const OUTCOMES: Readonly<Record<Outcome, string>> = {
  throws: 'It throws.',
  wraps: 'The number wraps around.',
  'gives NaN': 'It gives NaN.',
  'is ignored': 'The assignment is ignored.',
  'fires at once': 'The timer does not wait that long, and may fire at once.',
  'throws or fires at once': 'In Node it throws, or fires at once.',
  'throws later': 'It throws when the headers are sent.',
};

/** What to do about an argument, given a value that the built-in does not take. */
function remedyForArgument({ node, limit }: ArgumentSite, value: Value): string {
  if (limit.at === 'time')
    return 'Limit what the date is made of, or test its getTime() for NaN first.';
  if (limit.bytes) return 'Correct the offset, or test it against the length first.';
  const range = (limit.kind === 'whole' ? whole : real)(...limit.spans).values;
  const violation = findViolation(value, range) ?? violationBy(0, range);
  const failure: OutOfRange = {
    reason: 'out of range',
    node,
    subject: 'value',
    value,
    range,
    violation,
  };
  return remedyFor(failure, violation, undefined);
}

function remedyForNaN({ operator, operands }: NanSite): string {
  const [first = 'it', second = 'it'] = operands.map(unwrap).map(quote);
  if (operator === '/' || operator === '%') return `Test first that ${second} is not 0.`;
  const [min, max] = PARTIAL_FUNCTIONS.get(lastNameOf(operator)) ?? PARTIAL_FUNCTIONS.get('pow')!;
  return max === Infinity
    ? `Clamp ${first} with Math.max(…, ${min}), or test it first.`
    : `Clamp ${first} to between ${min} and ${max}, or test it first.`;
}

function remedyOf(site: Site, value: Value): string {
  switch (site.kind) {
    case 'argument':
      return remedyForArgument(site, value);
    case 'nan':
      return remedyForNaN(site);
    case 'index':
      return 'Keep the index a whole number from 0 to below the length, or expect the miss, as with ??.';
    case 'look-up':
      return 'Give it a default with ??, or copy it into a const and test that for undefined.';
  }
}

/** What has gone wrong in a run. `where` follows the name of the code, if that is elsewhere. */
function breachInWords(site: Site, { value, facts = [] }: Counterexample, where: string): string {
  const code = quote(site.node) + where;
  const shown = showValue(value);
  switch (site.kind) {
    case 'argument': {
      const { limit } = site;
      const name = lastNameOf(site.name) + where;
      if (limit.at === 'time') return `${name} is called on an invalid date`;
      const verb = limit.at === 'assigned' ? 'is set to' : 'is given';
      const length = limit.bytes ? `, and the length is ${facts[0] as number}` : '';
      const subject = limit.option ? `the ${limit.option} of ${name} is` : `${name} ${verb}`;
      return `${subject} ${shown}, but ${limit.option ? 'must be' : 'takes'} ${limitInWords(limit)}${length}`;
    }
    case 'nan': {
      const operands = facts.map(showValue);
      const applied = site.operator.startsWith('Math.')
        ? `${site.operator}(${operands.join(', ')})`
        : operands.join(` ${site.operator} `).replace(/^(-\S+) \*\*/, '($1) **');
      const result = typeof value === 'bigint' ? 'throws' : 'is NaN';
      return applied === quote(site.node)
        ? `${code} ${result}`
        : `${code} is ${applied}, which ${result}`;
    }
    case 'index':
      return `${code} reads index ${shown}, and the length is ${facts[0] as number}`;
    case 'look-up':
      return `${code} is ${shown}, where its type promises a range`;
  }
}

/** `call` is where it is reported, if that is a call of the helper that has the site. */
export function wordingOfBreach(site: Site, counterexample: Counterexample, call?: Node): Wording {
  const { inputs, value } = counterexample;
  const inside = call ? `in this call of ${quote(call.get('expression'))}, ` : '';
  const fact = breachInWords(site, counterexample, call ? placeOf(site.node, call) : '');
  const outcome = site.kind === 'argument' ? `${OUTCOMES[site.limit.outcome]} ` : '';
  const remedy = call
    ? 'Mend the arguments here, or have the helper test them.'
    : remedyOf(site, isNumeric(value) ? exactly(value) : ANY_NUMBER);
  return {
    lines: [`this breaks: ${inputsInWords(inputs)}${inside}${fact}.`, outcome + remedy],
    evidence: {
      verdict: 'breaks',
      inputs: Object.fromEntries(inputs.map((each) => [each.text, each.value])),
      ...(site.kind !== 'nan' && isNumeric(value) && { witness: showValue(value) }),
    },
  };
}

/** What is known of the argument or the index, on the paths where the claim is not proved. */
function openValueOf(analysis: Analysis, site: Site): Value {
  const scene = ownScene(analysis, site, true) ?? ownScene(analysis, site, false)!;
  const paths = openPathsTo(site, scene);
  return joinAll(
    paths.map((seen) => {
      const term = site.kind === 'argument' ? termOfArgument(site, seen) : seen.term;
      return term ? numericsOf(valueSeen({ ...seen, term })) : ANY_NUMBER;
    }),
  );
}

function gapInWords(site: Site, value: Value): string {
  const code = quote(site.node);
  switch (site.kind) {
    case 'argument':
      return site.limit.at === 'time'
        ? `${code} may be called on an invalid date`
        : `${code} ${knownOf(value)}, and ${lastNameOf(site.name)} takes ${limitInWords(site.limit)}`;
    case 'nan':
      return `${code} may ${value.bigints.length > 0 ? 'divide by 0' : 'be NaN though its operands are finite'}`;
    case 'index':
      return `the index of ${code} ${knownOf(value)}, and must be a whole number from 0 to below the length`;
    case 'look-up':
      return `${code} may be undefined, where its type promises a range`;
  }
}

export function wordingOfGap(analysis: Analysis, site: Site): Wording {
  const value = openValueOf(analysis, site);
  return {
    lines: [`not proved: ${gapInWords(site, value)}.`, remedyOf(site, value)],
    evidence: { verdict: 'unproved' },
  };
}
