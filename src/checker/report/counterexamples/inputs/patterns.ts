// Makes up text that a regular expression is likely to match. A miss only costs a trial.

const TOKEN = /\\.|\[(?:\\.|[^\]\\])*\]|\((?:\?(?:<\w+>|<?[=!]|:))?|(?:[*+?]|\{\d+,?\d*\})\??|./gs;
const QUANTIFIER = /^(?:[*+?]|\{\d)/;
const ASSERTION = /^(?:[$^]|\\[bB]|\(\?<?[=!])$/;

/** What a class or an escape is filled from. The ends of the digits come twice as often. */
const ALPHABET = [...'001234567899abcdefgmxzABCDFGMPZ #%+,-./:_'];
const MAX_REPEATS = 8;

type Random = () => number;
type Writer = (random: Random) => string;

function oneOf(writers: readonly Writer[]): Writer {
  return (random) => writers[Math.floor(random() * writers.length)]?.(random) ?? '';
}

function characterOf(token: string): Writer {
  if (!/^(?:[.[]|\\[a-z])/i.test(token)) return () => token.at(-1)!;
  try {
    const pattern = new RegExp(token);
    return oneOf(ALPHABET.filter((each) => pattern.test(each)).map((each) => () => each));
  } catch {
    // A class that is valid only with the `u` or `v` flag.
    return () => '';
  }
}

function repeated(writer: Writer, quantifier: string): Writer {
  const [first, second] = quantifier.match(/\d+/g)?.map(Number) ?? [];
  const least = first ?? Number(quantifier.startsWith('+'));
  const isOpen = /^[*+]|,\}/.test(quantifier);
  const most = Math.min(isOpen ? least + 3 : (second ?? first ?? 1), MAX_REPEATS);
  return (random) => {
    let count = Math.min(least, most);
    while (count < most && random() < 0.4) count++;
    return Array.from({ length: count }, () => writer(random)).join('');
  };
}

/** Takes the tokens of some alternatives, and the parenthesis that ends them. */
function alternativesOf(tokens: string[]): Writer {
  const alternatives: Writer[][] = [[]];
  for (let token = tokens.shift(); token && token !== ')'; token = tokens.shift()) {
    const parts = alternatives.at(-1)!;
    if (token === '|') alternatives.push([]);
    else if (QUANTIFIER.test(token) && parts.length > 0) parts.push(repeated(parts.pop()!, token));
    else {
      const writer = token.startsWith('(') ? alternativesOf(tokens) : characterOf(token);
      parts.push(ASSERTION.test(token) ? () => '' : writer);
    }
  }
  return oneOf(alternatives.map((parts) => (random) => parts.map((each) => each(random)).join('')));
}

export const textWriterFor = (pattern: string): Writer =>
  alternativesOf(pattern.match(TOKEN) ?? []);
