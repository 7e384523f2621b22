/** Compares JSON values. */

const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

function compare(value: unknown, pattern: unknown, whole: boolean): boolean {
  if (pattern instanceof RegExp) return typeof value === 'string' && value.search(pattern) >= 0;
  if (Array.isArray(pattern)) {
    const sameLength = Array.isArray(value) && value.length === pattern.length;
    return sameLength && pattern.every((each, index) => compare(value[index], each, whole));
  }
  if (!isRecord(pattern) || !isRecord(value)) return Object.is(value, pattern);
  if (whole && Object.keys(value).some((key) => !Object.hasOwn(pattern, key))) return false;
  return Object.entries(pattern).every(([key, field]) =>
    compare(Object.hasOwn(value, key) ? value[key] : undefined, field, whole),
  );
}

/** The same at every depth. A regular expression in `pattern` stands for any string that it matches. */
export const equals = (value: unknown, pattern: unknown): boolean => compare(value, pattern, true);

/** As `equals`, but an object may have fields that `pattern` does not name. */
export const resembles = (value: unknown, pattern: unknown): boolean => compare(value, pattern, false);
