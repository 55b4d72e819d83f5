interface Bytes {
  write(text: string, encoding: "utf16le"): number;
}

type Copier = (text: string) => Uint16Array;

/** Longer texts get room of their own, so that it is not held for good. */
const SHARED_UNITS = 65_536;

let shared: Copier | null | undefined;

/**
 * A text's code units and then a 0, which are good until the next call. Reading one takes a third of the time that
 * `charCodeAt` does. Gives `undefined` where the runtime has no quick way to copy them.
 */
export function codeUnitsOf(text: string): Uint16Array | undefined {
  if (shared === undefined) shared = copierOf(SHARED_UNITS);
  return (text.length < SHARED_UNITS ? shared : copierOf(text.length + 1))?.(text);
}

function copierOf(size: number): Copier | null {
  const { Buffer } = globalThis as { Buffer?: { from(memory: ArrayBuffer): Bytes } };
  const isLittleEndian = new Uint8Array(Uint16Array.of(1).buffer)[0] === 1;
  if (Buffer === undefined || !isLittleEndian) return null;
  const units = new Uint16Array(size);
  const bytes = Buffer.from(units.buffer);
  return (text) => {
    bytes.write(text, "utf16le");
    units[text.length] = 0;
    return units;
  };
}
