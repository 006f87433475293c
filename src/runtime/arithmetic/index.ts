export * from './basic.js';
export * from './division.js';
export * from './match-range.js';
export * from './order.js';
export * from './rescale.js';
export * from './rounding.js';
export * from './sqrt.js';
