import type * as Saxes from "saxes";
import type { Format } from "../core/binding/format.ts";
import { loadPeer } from "./peer.ts";
import { parse } from "./xml/elements.ts";
import { Flattening } from "./xml/flattening.ts";
import { Place } from "./xml/place.ts";

/**
 * XML bodies, converted as a form is: the root's child elements and attributes are the fields, and repeated elements
 * are lists. A DTD is refused. Needs the package `saxes`; in a bundle, pass that module as `parser`.
 *
 * @example new Router({ formats: [xml()] })
 */
export function xml(options: { readonly parser?: object } = {}): Format {
  const library = (options.parser ?? loadPeer("saxes", "xml")) as typeof Saxes;
  return {
    name: "xml",
    mediaTypes: ["application/xml", "text/xml", "+xml"],
    read: (input) => ({ pairs: new Flattening().pairsOf(parse(library, input), new Place(input.expects)) }),
  };
}
