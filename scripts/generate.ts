// Writes every generated file. With --check, fails if one is out of date.
import './generate-tables.js';
import './generate-api.js';
