/** A header value with parameters, such as a `Content-Type` or a `Content-Disposition`. */
export interface Parameterized {
  /** In lower case. */
  readonly value: string;
  /** By lower-case name. */
  readonly parameters: ReadonlyMap<string, string>;
}

const NONE: ReadonlyMap<string, string> = new Map();

/** What nearly every request sends, ready made. */
const USUAL: readonly Parameterized[] = ["application/json", "application/x-www-form-urlencoded"].map((value) => {
  return { value, parameters: NONE };
});

/**
 * Browsers send a backslash as it is, and other clients use one to escape a quote. So it escapes only a quote that
 * could not be the closing one, which the end or another parameter follows. A bare value loses only ASCII white space,
 * because 0xA0 can be the last byte of a character.
 */
const PARAMETER = /;\s*([^\s;=]+)\s*=\s*(?:"((?:\\"(?!;?$|;\s*[^\s;="]+\s*=)|[^"])*)"|([^;]*[^; \t])?)/g;

export function readParameterized(header: string): Parameterized {
  for (const usual of USUAL) if (usual.value === header) return usual;
  const end = header.indexOf(";");
  if (end === -1) return { value: header.trim().toLowerCase(), parameters: NONE };
  const parameters = new Map<string, string>();
  // Not matchAll, which makes a new expression for each header.
  PARAMETER.lastIndex = end;
  for (let found = PARAMETER.exec(header); found !== null; found = PARAMETER.exec(header)) {
    const [, name = "", quoted, bare = ""] = found;
    if (!parameters.has(name.toLowerCase())) parameters.set(name.toLowerCase(), quoted?.replaceAll('\\"', '"') ?? bare);
  }
  return { value: header.slice(0, end).trim().toLowerCase(), parameters };
}
