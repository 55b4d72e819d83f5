import type { FormatInput } from "../../core/binding/format.ts";
import { Problem } from "../../core/replying/problem.ts";
import { type Element, refusal } from "./elements.ts";

/** Every pair repeats the names above it, so long ones would multiply. */
const LONGEST_KEY = 1000;

/** Attributes that describe a value and cannot be meant as one, so that an element with no more than these is blank. */
const DESCRIPTIVE = /^(?:lang|type|nil|format|units?|currency)$/i;

type Expected = ReturnType<FormatInput["expects"]>;

/** Writes elements as form pairs. Only the DTO can say whether one element is a value or a list of one. */
export class Flattening {
  readonly #ask: FormatInput["expects"];
  readonly #answers = new Map<string, Expected>();
  readonly #pairs: [string, string][] = [];

  constructor({ expects }: FormatInput) {
    this.#ask = expects;
  }

  pairsOf(root: Element): [string, string][] {
    if (this.#expects("") !== "list") this.#fields(root, "", true);
    else if (root.hasElements || !this.#hasFields(root, "0"))
      this.#items(this.#itemsOf(root, root.name.slice(0, 100)), "");
    else
      throw new Problem(400, { detail: "The XML body is one row, and a list is expected. Put it in a root element." });
    return this.#pairs;
  }

  #expects(key: string): Expected {
    // No XML name begins with a digit, and all rows are alike.
    const general = key.replace(/(?<=^|\.)\d+(?=\.|$)/g, "0");
    if (!this.#answers.has(general)) this.#answers.set(general, this.#ask(general));
    return this.#answers.get(general);
  }

  /** Below an element that is not `declared`, the DTO need not be asked. */
  #fields(element: Element, prefix: string, declared: boolean): void {
    for (const [name, elements] of element.children ?? []) {
      const key = prefix + name;
      if (key.length > LONGEST_KEY) {
        throw refusal(`the names that lead to a value are longer than ${LONGEST_KEY} characters`);
      }
      const expected = declared ? this.#expects(key) : undefined;
      if (expected === "list") this.#list(elements, key);
      else if (expected === "anything" && elements.length > 1) this.#items(elements, `${key}.`);
      else for (const one of elements) this.#value(one, key, expected !== undefined);
    }
    // An element with both attributes and text, <price currency="EUR">5</price>, keeps the text for a field "#text".
    if (element.text.trim() !== "") this.#pairs.push([`${prefix}#text`, element.text]);
  }

  #list(elements: Element[], key: string): void {
    const [first, other] = elements as [Element, Element?];
    const item = `${key}.0`;
    const wraps = (element: Element): boolean => this.#wraps(element, item, other === undefined);
    // An `either` can have an object beside its list.
    const isObject = this.#hasFields(first, key) && !this.#hasFields(first, item);
    // Without indexes, `split` applies.
    if (elements.every(({ children }) => children === undefined) || (!other && (isNull(first) || isObject))) {
      for (const one of elements) this.#value(one, key, true);
    } else if (other === undefined && isBlank(first) && !this.#hasFields(first, item))
      this.#pairs.push([`${key}.`, ""]);
    else {
      const items = elements.flatMap((one) => (wraps(one) ? this.#itemsOf(one, key) : [one]));
      this.#items(items, `${key}.`);
    }
  }

  /** Whether `element` holds a list's items and is not one: `<tags><tag>a</tag><tag>b</tag></tags>`. */
  #wraps(element: Element, item: string, alone: boolean): boolean {
    if (!element.hasElements) return false;
    if (this.#expects(item) === "list") return alone && !this.#fits(element, item);
    const strangers = element.groups.filter(([{ name }]) => this.#expects(`${item}.${name}`) === undefined);
    const rows = strangers.filter((group) => group.some((one) => this.#hasFields(one, item)));
    // Several names that each come once may be a row that has only undeclared fields.
    const mayBeItems = strangers.length === 1 || strangers.some((group) => group.length > 1);
    if (!this.#hasFields(element, item)) return rows.length > 0 || (alone && mayBeItems);
    // A wrapper may have an id or a count as its rows do. Then only the names tell: <lines id="7"><line id="1">.
    return rows.some(([{ name }]) => isItemName(name, element.name));
  }

  /** The items in a wrapper. Nothing tells which they are if other elements stand beside them. */
  #itemsOf(wrapper: Element, list: string): Element[] {
    const [items = [], others] = wrapper.groups;
    if (others === undefined && wrapper.text.trim() === "") return items;
    const fault = others === undefined ? "text" : "elements of several names";
    throw new Problem(400, {
      detail: `The XML list "${list}" holds ${fault}. Give it only its items, all under one name.`,
    });
  }

  /** Whether the field at `key` has a place for the elements inside this one. */
  #fits(element: Element, key: string): boolean {
    if (!element.hasElements) return true;
    if (this.#expects(key) !== "list") return this.#hasFields(element, key);
    return element.groups.flat().every((item) => this.#fits(item, `${key}.0`));
  }

  #hasFields(element: Element, key: string): boolean {
    return element.names.some((name) => this.#expects(`${key}.${name}`) !== undefined);
  }

  #items(elements: readonly Element[], prefix: string): void {
    const nested = this.#expects(`${prefix}0`) === "list";
    for (const [index, element] of elements.entries()) {
      const key = prefix + index;
      if (!nested || !element.hasElements) this.#value(element, key, true);
      // <x>1</x><y>2</y> is a list in order, but a name that comes twice marks the others as strangers.
      else if (element.groups.every((group) => group.length === 1)) this.#items(element.groups.flat(), `${key}.`);
      else this.#items(this.#itemsOf(element, key), `${key}.`);
    }
  }

  #value(element: Element, key: string, declared: boolean): void {
    const { text } = element;
    if (isNull(element)) this.#pairs.push([key, ""]);
    // Indentation inside an empty element is not a value.
    else if (element.children === undefined)
      this.#pairs.push([key, text.includes("\n") && isBlank(element) ? "" : text]);
    else if (element.hasElements || (declared && this.#takesAttributes(element, key))) {
      this.#fields(element, `${key}.`, declared);
    } else if (!isBlank(element)) this.#pairs.push([key, text]);
    else if (!declared || !element.names.every((name) => DESCRIPTIVE.test(name)))
      this.#fields(element, `${key}.`, false);
  }

  /** Whether the field is an object, and not a single value to which the element's attributes mean nothing. */
  #takesAttributes(element: Element, key: string): boolean {
    return this.#expects(`${key}.#text`) !== undefined || this.#hasFields(element, key);
  }
}

function isBlank({ hasElements, text }: Element): boolean {
  return !hasElements && text.trim() === "";
}

function isNull(element: Element): boolean {
  return element.isNil && isBlank(element);
}

/** `line` in `lines` or `lineList`, `category` in `categories`, or one of the names that serializers give any item. */
function isItemName(name: string, wrapper: string): boolean {
  const stem = name.toLowerCase().replace(/y$/, "");
  return (name !== wrapper && wrapper.toLowerCase().includes(stem)) || /^(?:item|row|li|entry|element)$/i.test(name);
}
