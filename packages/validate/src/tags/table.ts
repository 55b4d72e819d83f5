import { type FormatName, formats } from "../formats/table.ts";
import { format } from "../rules/text.ts";
import { comparisonTags } from "./comparison.ts";
import { crossFieldTags } from "./cross-field.ts";
import { refuseParameter, type TagFactory } from "./parameter.ts";
import { presenceTags } from "./presence.ts";
import { textTags } from "./text.ts";

const formatTag: TagFactory = (parameter, name) => {
  refuseParameter(parameter, name);
  return format(name as FormatName);
};

let table: ReadonlyMap<string, TagFactory> | undefined;

/** Every tag that checks something, by name. Built on first use. */
export function builtInTags(): ReadonlyMap<string, TagFactory> {
  table ??= new Map([
    ...Object.entries({ ...presenceTags(), ...comparisonTags(), ...crossFieldTags(), ...textTags() }),
    ...[...formats().keys()].map((name) => [name, formatTag] as const),
  ]);
  return table;
}

/** The words that steer the other tags and check nothing themselves. */
export const keywords: readonly string[] = ["omitempty", "omitzero", "omitnil", "dive", "keys", "endkeys"];

const disk = "it looks at the server's disk or sockets. For an upload, use field.file()";
const vendor = "it is for one vendor or cryptocurrency. Pass your own in the custom option";
const nested = "a nested DTO always checks its own fields and runs its own validate(). Remove the tag";

/** go-playground/validator's tags that are not here, each with the reason and what to do instead. */
export const leftOut: Readonly<Record<string, string>> = {
  file: disk,
  filepath: disk,
  image: disk,
  mimetype: disk,
  dir: disk,
  dirpath: disk,
  unix_addr: disk,
  uds_exists: disk,
  btc_addr: vendor,
  btc_addr_bech32: vendor,
  eth_addr: vendor,
  eth_addr_checksum: vendor,
  spicedb: vendor,
  validateFn: nested,
  structonly: nested,
  nostructlevel: nested,
};
