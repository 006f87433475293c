// Statements that store `value` in the property `key` of `object`.

/** These compile whether or not the property is `readonly` or `private`. */
export const reflectiveWrites = {
  'Object.assign': (object, key, value) => `Object.assign(${object}, { ${key}: ${value} });`,
  'Object.assign of a record': (object, key, value) =>
    `Object.assign(${object}, Object.fromEntries([['${key}', ${value}]]));`,
  'Object.defineProperty': (object, key, value) =>
    `Object.defineProperty(${object}, '${key}', { value: ${value} });`,
  'Object.defineProperties': (object, key, value) =>
    `Object.defineProperties(${object}, { ${key}: { value: ${value} } });`,
  'Reflect.set': (object, key, value) => `Reflect.set(${object}, '${key}', ${value});`,
};

export const writes = {
  assignment: (object, key, value) => `${object}.${key} = ${value};`,
  'assignment in parentheses': (object, key, value) => `(${object}.${key}) = ${value};`,
  'string key': (object, key, value) => `${object}['${key}'] = ${value};`,
  'key in a constant': (object, key, value) => `const $key = '${key}'; ${object}[$key] = ${value};`,
  'object pattern': (object, key, value) =>
    `({ $given: ${object}.${key} } = { $given: ${value} });`,
  'array pattern': (object, key, value) => `[${object}.${key}] = [${value}];`,
  'loop variable': (object, key, value) => `for (${object}.${key} of [${value}]);`,
  ...reflectiveWrites,
};
