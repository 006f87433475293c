// The ways in which a file gets the range's type, `$R`, and the package's values, `@name`.
import { identifier } from './template.js';

/** The name under which `paths` offers the package. */
export const ALIAS = '~ranges';

const from = (specifier, names, keyword = 'import') =>
  names.length > 0 ? `${keyword} { ${[...new Set(names)].join(', ')} } from '${specifier}';` : '';

const named = (specifier, support) => (range, values) => ({
  imports: from(specifier, [range.name, ...values]),
  support,
});

const qualified = (imports, prefix, support) => ({
  imports,
  support,
  type: (name) => `${prefix}.${name}`,
  value: (name) => `${prefix}.${name}`,
});

const aliasOf = ({ name, typeArguments }, alias) => `type ${alias} = ${name}${typeArguments};`;

/** Each gives the `imports` of one file, the `support` files that they need, and its spellings. */
export const importStyles = {
  named: named('ts-subrange'),
  'paths alias': named(ALIAS),
  barrel: named('./barrel.js', { 'barrel.ts': `export * from 'ts-subrange';` }),
  renamed(range, values, program) {
    const rename = (name) => identifier(`My${name.replace(/\d/g, '')}`, program);
    const names = [range.name, ...values].map((name) => `${name} as ${rename(name)}`);
    return { imports: from('ts-subrange', names), type: rename, value: rename };
  },
  'type-only': (range, values) => ({
    imports: `${from('ts-subrange', [range.name], 'import type')} ${values.length > 0 ? `import * as lib from 'ts-subrange';` : ''}`,
    value: (name) => `lib.${name}`,
  }),
  namespace: () => qualified(`import * as lib from 'ts-subrange';`, 'lib'),
  'export * as': () =>
    qualified(`import { all } from './namespace.js';`, 'all', {
      'namespace.ts': `export * as all from 'ts-subrange';`,
    }),
  'import type expression': (range, values) => ({
    imports: from('ts-subrange', values),
    type: (name) => `import('ts-subrange').${name}`,
  }),
  default(range, values, program) {
    const alias = identifier('Level', program);
    const text = `${from('ts-subrange', [range.name], 'import type')}\n${aliasOf(range, alias)}`;
    return {
      imports: `import type ${alias} from './default.js'; ${from('ts-subrange', values)}`,
      support: { 'default.ts': `${text}\nexport type { ${alias} as default };` },
      alias,
    };
  },
  global(range, values, program) {
    const alias = identifier('Global', program);
    const imports = from('ts-subrange', [range.name], 'import type');
    return {
      imports: from('ts-subrange', values),
      support: { 'global.d.ts': `${imports}\ndeclare global { ${aliasOf(range, alias)} }` },
      alias,
    };
  },
};

/** A file and those that it needs. Its imports take one line, so that no style moves the others. */
export function withImports(name, text, style, range, program) {
  const values = Array.from(text.matchAll(/@(\w+)/g), ([, value]) => value);
  if (values.length === 0 && !text.includes('$R')) return { [name]: `\n${text}` };
  const same = (name) => name;
  const spelled = importStyles[style](range, values, program);
  const { imports, support, alias, type = same, value = same } = spelled;
  const strict = alias ?? type(range.name) + range.typeArguments;
  const code = text
    .replace(/@(\w+)/g, (_, name) => value(name))
    .replaceAll('$R', range.isLoose ? `import('ts-subrange').Loose<${strict}>` : strict);
  return { ...support, [name]: `${imports.trim()}\n${code}` };
}
