// The range and multirange type of each element. Each row is a constant of its own, so that a
// bundler keeps only those in use.
import {
  date,
  dateAsDate,
  timestamp,
  timestampAsDate,
  timestamptz,
  timestamptzAsDate,
} from './elements/dates.js';
import { int4, int8, int8AsNumber } from './elements/integers.js';
import { numeric, numericAsNumber } from './elements/numeric.js';

export const int4Types = {
  range: { name: 'int4range', oid: 3904, arrayOid: 3905 },
  multirange: { name: 'int4multirange', oid: 4451, arrayOid: 6150 },
  element: int4,
  views: {},
};

export const int8Types = {
  range: { name: 'int8range', oid: 3926, arrayOid: 3927 },
  multirange: { name: 'int8multirange', oid: 4536, arrayOid: 6157 },
  element: int8,
  views: { asNumber: int8AsNumber },
};

export const numericTypes = {
  range: { name: 'numrange', oid: 3906, arrayOid: 3907 },
  multirange: { name: 'nummultirange', oid: 4532, arrayOid: 6151 },
  element: numeric,
  views: { asNumber: numericAsNumber },
};

export const dateTypes = {
  range: { name: 'daterange', oid: 3912, arrayOid: 3913 },
  multirange: { name: 'datemultirange', oid: 4535, arrayOid: 6155 },
  element: date,
  views: { asDate: dateAsDate },
};

export const timestampTypes = {
  range: { name: 'tsrange', oid: 3908, arrayOid: 3909 },
  multirange: { name: 'tsmultirange', oid: 4533, arrayOid: 6152 },
  element: timestamp,
  views: { asDate: timestampAsDate },
};

export const timestamptzTypes = {
  range: { name: 'tstzrange', oid: 3910, arrayOid: 3911 },
  multirange: { name: 'tstzmultirange', oid: 4534, arrayOid: 6153 },
  element: timestamptz,
  views: { asDate: timestamptzAsDate },
};
