/** Whether a value is a Date, also of another realm, such as a frame or a test's sandbox. */
export function isDate(value: unknown): value is Date {
  if (typeof value !== 'object') return false;
  if (value instanceof Date) return true;
  if (Object.prototype.toString.call(value) !== '[object Date]') return false;
  // Any object can claim that tag, but only a Date has a time to get.
  try {
    Date.prototype.getTime.call(value);
    return true;
  } catch {
    return false;
  }
}
