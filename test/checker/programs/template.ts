// The notation in which constructs are written. Declarations for the top of a file come first, and
// then, after a line `---`, statements that take `$in` and declare `$out`. Both are in the range.
//
//   ⟨safe¦unsafe⟩        the two variants
//   «value»              a place typed as the range, whose values a run tests
//   $R  $def             the range's type and its definition
//   $good  $bad  $jump   a constant in the range, one outside, and the second less the first
//   $low  $high          constants in the range, between which it has no gap
//   $other  $raw  $flag  the program's inputs: in the range, any number, and a boolean
//   $anythingElse        a name that no other construct or program has
//   @name                an export of the package

const INPUTS = ['other', 'raw', 'flag'];

export const identifier = (word, program, step = 0) => `${word}_${program}_${step}`;

/** Matches each name that `identifier` made, in code or in a string. */
export const IDENTIFIERS = /\b[A-Za-z]+_\d+_\d+\b/g;

function dedent(text) {
  const lines = text.split('\n').filter((line) => line.trim() !== '');
  const margin = new RegExp(`^ {0,${lines[0].search(/\S/)}}`);
  return lines.map((line) => line.replace(margin, ''));
}

/** The lines of one step of a program. `$R`, `@name` and `«value»` are left for later. */
export function expand(template, { program, step, range, isSafe }) {
  const { definition, good, bad, low, high } = range;
  const fixed = { R: '$R', def: definition, good, bad, low, high, jump: bad - good };
  const nameOf = (word) => {
    if (Object.hasOwn(fixed, word)) return fixed[word];
    if (word === 'in') return identifier('value', program, step - 1);
    if (word === 'out') return identifier('value', program, step);
    return identifier(word, program, INPUTS.includes(word) ? 0 : step);
  };
  const lines = dedent(
    template
      .replace(/⟨([^¦]*)¦([^⟩]*)⟩/g, isSafe ? '$1' : '$2')
      .replace(/\$([A-Za-z]+)/g, (_, word) => nameOf(word)),
  );
  const divider = lines.indexOf('---');
  return { top: lines.slice(0, Math.max(divider, 0)), body: lines.slice(divider + 1) };
}

export const withoutProbes = (text) => text.replace(/[«»]/g, '');
export const withProbes = (text) => text.replaceAll('«', 'probe(').replaceAll('»', ')');
