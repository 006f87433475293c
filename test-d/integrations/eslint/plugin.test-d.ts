import type { ESLint, Linter } from 'eslint';
import { expectAssignable, expectNotAssignable } from 'tsd';
import plugin from 'ts-subrange/eslint';

expectAssignable<ESLint.Plugin>(plugin);
expectAssignable<Linter.Config>(plugin.configs.recommended);
expectAssignable<Linter.Config>(plugin.configs.components);
expectAssignable<keyof typeof plugin.rules>('no-unchecked-cast');
expectNotAssignable<keyof typeof plugin.rules>('no-cast');
