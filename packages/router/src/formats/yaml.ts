import type * as Yaml from "yaml";
import type { Format, FormatInput } from "../core/binding/format.ts";
import { loadPeer } from "./peer.ts";
import { DocumentReader } from "./yaml/document.ts";
import { Bounds } from "./yaml/nodes.ts";
import { Tokens } from "./yaml/tokens.ts";

/**
 * YAML 1.2 bodies, read as typed data. Needs the package `yaml`; in a bundle, pass that module as `parser`.
 *
 * @example new Router({ formats: [yaml()] })
 */
export function yaml(options: { readonly parser?: object } = {}): Format {
  const library = (options.parser ?? loadPeer("yaml", "yaml")) as typeof Yaml;
  return {
    name: "yaml",
    mediaTypes: ["application/yaml", "application/x-yaml", "text/yaml", "text/x-yaml", "+yaml"],
    read({ text, limits, verbatim = false }: FormatInput & { readonly verbatim?: boolean }) {
      // YAML reads every line end as LF, and allows a lone CR, which the library does not.
      const source = text().replace(/\r\n?/g, "\n");
      return {
        data: new DocumentReader(new Tokens(library, source), new Bounds(limits, source.length), verbatim).read(),
      };
    },
  };
}
