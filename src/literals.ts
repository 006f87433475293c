// `import 'ts-subrange/literals'` lets every range in the program take these constants bare. A
// library's declarations can import it, so that its callers need not.
import type {} from './types/extra-literals.js';

// Each constant adds a member to every range that holds it, so these keep to what is in wide use.

// prettier-ignore
type Twentieths =
  | 0.05 | 0.1 | 0.15 | 0.2 | 0.25 | 0.3 | 0.35 | 0.4 | 0.45 | 0.5
  | 0.55 | 0.6 | 0.65 | 0.7 | 0.75 | 0.8 | 0.85 | 0.9 | 0.95;

// prettier-ignore
type Fractions =
  | 0.0001 | 0.001 | 0.005 | 0.01 | 0.02 | 0.125 | 0.33 | 0.375 | 0.625 | 0.67 | 0.875
  | 0.98 | 0.99 | 0.999 | 1.1 | 1.2 | 1.25 | 1.5 | 1.75 | 2.5 | 99.9 | -0.1 | -0.25 | -0.5;

// prettier-ignore
type RoundNumbers =
  | 600 | 700 | 750 | 800 | 900 | 999 | 1000 | 1200 | 1500 | 2000 | 2500 | 9999 | 10_000
  | 15_000 | 20_000 | 30_000 | 50_000 | 100_000 | 1_000_000 | 1_000_000_000 | -1000;

// prettier-ignore
type PowersOfTwo =
  | 256 | 512 | 1023 | 1024 | 2048 | 4096 | 8192 | 16_384 | 32_767 | 32_768 | -32_768 | 65_535
  | 65_536 | 1_048_576 | 2_147_483_647 | -2_147_483_648 | 4_294_967_295;

// prettier-ignore
type HttpStatuses =
  | 300 | 301 | 302 | 303 | 304 | 307 | 308
  | 400 | 401 | 402 | 403 | 404 | 405 | 406 | 407 | 408 | 409 | 410 | 411 | 412 | 413 | 414
  | 415 | 416 | 417 | 418 | 421 | 422 | 423 | 424 | 425 | 426 | 428 | 429 | 431 | 451 | 499
  | 500 | 501 | 502 | 503 | 504 | 505 | 507 | 511 | 599;

// prettier-ignore
type Ports =
  | 443 | 465 | 587 | 993 | 3000 | 3306 | 4000 | 5000 | 5173 | 5432 | 6379 | 8000 | 8080
  | 8443 | 9000 | 27_017;

// prettier-ignore
type AnglesAndTimes =
  | -360 | -180 | 270 | 359 | 360 | 365 | 366 | 1440 | 3600 | 60_000 | 86_400 | 3_600_000
  | 86_400_000;

declare module './types/extra-literals.js' {
  interface ExtraLiterals {
    'ts-subrange/literals':
      Twentieths | Fractions | RoundNumbers | PowersOfTwo | HttpStatuses | Ports | AnglesAndTimes;
  }
}
