/* global document */
import * as library from '../../dist/index.js';
import { int4range } from '../../dist/integrations/postgres/index.js';
import { Segment } from '../../dist/runtime/segment/index.js';

const { add, isInRange, matchRange, parseRangeList, Percent, Range, Sequence, subrange } = library;

function thrownBy(action) {
  try {
    action();
  } catch (error) {
    return error.name;
  }
  return 'nothing';
}

// Each is a name, what happened and what should have.
const checks = [
  // eslint-disable-next-line no-new-func
  ['the policy is in force', thrownBy(() => new Function('')), 'EvalError'],
  ['guards', [50, 101, NaN].map((value) => isInRange(value, 0, 100)), [true, false, false]],
  ['definitions', [...subrange('1..2 | 9')], [1, 2, 9]],
  ['errors', thrownBy(() => Percent.parse(101)), 'OutOfRangeError'],
  ['text', Percent.fromString(' 12.5 '), 12.5],
  ['arithmetic', matchRange(add(3, 4), { '..6': () => 'low', '7..': () => 'high' }), 'high'],
  ['ranges', `${Range.closed(0, 5).intersection(Range.open(3, 9))}`, '(3, 5]'],
  ['sets', `${parseRangeList('1-3, 4-8, 12')}`, '1..8 | 12'],
  ['sequences', Sequence.to(0, 0.3, 0.1).toArray(), [0, 0.1, 0.2, 0.3]],
  [
    'postgres',
    int4range.format(int4range.decode(int4range.encode(int4range.parse('(1,5]')))),
    '[2,6)',
  ],
  ['segments', Segment.closed([0, 0], [3, 3]).contains([1, 1]), true],
];

document.body.appendChild(document.createElement('output')).textContent = JSON.stringify(checks);
