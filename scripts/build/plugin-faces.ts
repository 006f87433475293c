import { join } from 'node:path';
import { writeFiles } from '../lib/compilers.js';

const keepDefault = "Object.defineProperty(plugin, 'default', { value: plugin });";

/**
 * Makes `require('ts-subrange/eslint')` give the plugin itself, which is also its own `default`.
 * Where Node can require an ES module, that is the object which `import` gives: ESLint refuses two
 * objects under one plugin name.
 */
export function writePluginFaces(): void {
  writeFiles(join('dist', 'integrations', 'eslint'), {
    'require.js': `import plugin from './index.js';
${keepDefault}
export { plugin as default, plugin as 'module.exports' };
`,
    'require.cjs': `'use strict';
const plugin = require('./index.cjs').default;
${keepDefault}
module.exports = plugin;
`,
    'require.d.cts': `type Plugin = (typeof import('./index.cjs'))['default'];
declare const plugin: Plugin & { readonly default: Plugin };
export = plugin;
`,
  });
}
