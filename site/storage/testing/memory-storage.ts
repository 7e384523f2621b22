/** A `Storage` whose keys are its own properties, as in a browser. `quota` is the longest value it takes. */
export function memoryStorage(entries = {}, limits = { quota: Infinity }) {
  const methods = {
    getItem(key) {
      return Object.hasOwn(this, key) ? this[key] : null;
    },
    setItem(key, text) {
      if (text.length > limits.quota) throw new DOMException('No room', 'QuotaExceededError');
      this[key] = text;
    },
  };
  return Object.assign(Object.create(methods), entries);
}
