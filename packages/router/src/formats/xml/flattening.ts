import { Problem } from "../../core/replying/problem.ts";
import { type Element, refusal } from "./elements.ts";
import { hasFields, isWrapper, itemsOf } from "./lists.ts";
import type { Place } from "./place.ts";

/** Every pair repeats the names above it, so long ones would multiply. */
const LONGEST_KEY = 1000;

/** Attributes that describe a value and cannot be meant as one, so that an element with no more than these is absent. */
const DESCRIPTIVE = /^(?:lang|type|nil|format|units?|currency)$/i;

/** Writes elements as form pairs. Only the DTO can say whether one element is a value or a list of one. */
export class Flattening {
  readonly #pairs: [string, string][] = [];

  pairsOf(root: Element, place: Place): [string, string][] {
    if (!place.isList) this.#fields(root, "", place);
    else if (root.hasElements || !hasFields(root, place.item)) this.#items(itemsOf(root, ""), "", place.item);
    else
      throw new Problem(400, { detail: "The XML body is one row, and a list is expected. Put it in a root element." });
    return this.#pairs;
  }

  #fields(element: Element, own: string, parent: Place): void {
    for (const [name, elements] of element.children ?? []) {
      const key = parent.keyOf(own, name);
      if (key.length > LONGEST_KEY) {
        throw refusal(`the names that lead to a value are longer than ${LONGEST_KEY} characters`);
      }
      const place = parent.at(name);
      if (place.isList) this.#list(elements, key, place);
      else if (place.expected === "anything" && elements.length > 1) this.#items(elements, `${key}.`, place.item);
      else for (const one of elements) this.#value(one, key, place);
    }
    // An element with both attributes and text, <price currency="EUR">5</price>, keeps the text for a field "#text".
    if (element.text.trim() !== "") this.#pairs.push([parent.keyOf(own, "#text"), element.text]);
  }

  #list(elements: Element[], key: string, place: Place): void {
    const { item } = place;
    const only = elements.length === 1 ? elements[0] : undefined;
    const isRow = only !== undefined && hasFields(only, item);
    // It may be no list at all: nil, or the object of an `either`.
    const isOther = only !== undefined && (isNull(only) || (!isRow && hasFields(only, place)));
    // Without indexes, `split` applies.
    if (isOther || elements.every(({ children }) => children === undefined)) {
      for (const one of elements) this.#value(one, key, place);
    } else if (only !== undefined && isBlank(only) && !isRow) this.#pairs.push([`${key}.`, ""]);
    else {
      const items = elements.flatMap((one) => (isWrapper(one, item, one === only) ? itemsOf(one, key) : one));
      this.#items(items, `${key}.`, item);
    }
  }

  #items(elements: readonly Element[], prefix: string, item: Place): void {
    for (const [index, element] of elements.entries()) {
      const key = prefix + index;
      if (!item.isList || !element.hasElements) {
        this.#value(element, key, item);
        continue;
      }
      // <x>1</x><y>2</y> is a list in order, but a name that comes twice marks the others as strangers.
      const { groups } = element;
      const inner = groups.every((group) => group.length === 1) ? groups.flat() : itemsOf(element, key);
      this.#items(inner, `${key}.`, item.item);
    }
  }

  #value(element: Element, key: string, place: Place): void {
    const { text, children } = element;
    // Indentation inside an empty element is not a value.
    const isIndent = children === undefined && text.includes("\n") && isBlank(element);
    if (isIndent || isNull(element)) this.#pairs.push([key, ""]);
    else if (children === undefined) this.#pairs.push([key, text]);
    else if (element.hasElements || place.has("#text") || hasFields(element, place)) this.#fields(element, key, place);
    // The field is a single value, to which attributes mean nothing, unless they are all that was sent.
    else if (!isBlank(element)) this.#pairs.push([key, text]);
    else if (place.expected === undefined || !element.names.every((name) => DESCRIPTIVE.test(name))) {
      this.#fields(element, key, place);
    }
  }
}

function isBlank({ hasElements, text }: Element): boolean {
  return !hasElements && text.trim() === "";
}

function isNull(element: Element): boolean {
  return element.isNil && isBlank(element);
}
