/** An index this high makes V8 keep an object's numbered keys in a table from then on. */
const FAR = 2 ** 30;

/**
 * Sets an own property under a key that a client chose. Assigning to `1023` would make room for a thousand values,
 * which is 12 KB for ten bytes of input, and assigning to `__proto__` would change the prototype.
 */
export function setEntry(record: Record<string, unknown>, key: string, value: unknown): void {
  if (key === "__proto__") {
    Object.defineProperty(record, key, { value, enumerable: true, writable: true, configurable: true });
    return;
  }
  if (key.charCodeAt(0) <= 57) keepSparse(record);
  record[key] = value;
}

/** Has a record take room only for the numbered keys that it is given. */
export function keepSparse(record: Record<string, unknown>): Record<string, unknown> {
  if (FAR in record) return record;
  record[FAR] = 0;
  delete record[FAR];
  return record;
}
