import { Problem } from "../../core/replying/problem.ts";
import type { Element } from "./elements.ts";
import type { Place } from "./place.ts";

/** Whether `place` has a field for any of the element's attributes or children. */
export function hasFields(element: Element, place: Place): boolean {
  return element.names.some((name) => place.has(name));
}

/**
 * Whether `element` holds a list's items and is not one: `<tags><tag>a</tag><tag>b</tag></tags>`. `alone` says that no
 * other element has its name.
 */
export function isWrapper(element: Element, item: Place, alone: boolean): boolean {
  if (!element.hasElements) return false;
  if (item.isList) return alone && !fits(element, item);
  const strangers = element.groups.filter(([{ name }]) => !item.has(name));
  const rows = strangers.filter((group) => group.some((one) => hasFields(one, item)));
  // A wrapper may have an id or a count as its rows do. Then only the names tell: <lines id="7"><line id="1">.
  if (hasFields(element, item)) return rows.some(([{ name }]) => isItemName(name, element.name));
  // Several names that each come once may be a row that has only undeclared fields.
  return rows.length > 0 || (alone && (strangers.length === 1 || strangers.some((group) => group.length > 1)));
}

/** The items in the wrapper of the list at `key`. Nothing tells which they are if other elements stand beside them. */
export function itemsOf(wrapper: Element, key: string): Element[] {
  const [items = [], others] = wrapper.groups;
  if (others === undefined && wrapper.text.trim() === "") return items;
  const list = key === "" ? "The XML body" : `The XML list "${key}"`;
  const fault = others === undefined ? "text" : "elements of several names";
  throw new Problem(400, { detail: `${list} holds ${fault}. Give it only the list's items, all under one name.` });
}

/** Whether `place` has room for the elements inside this one. */
function fits(element: Element, place: Place): boolean {
  if (!element.hasElements) return true;
  return place.isList ? element.groups.flat().every((item) => fits(item, place.item)) : hasFields(element, place);
}

/** `line` in `lines` or `lineList`, `category` in `categories`, or one of the names that serializers give any item. */
function isItemName(name: string, wrapper: string): boolean {
  const stem = name.toLowerCase().replace(/y$/, "");
  return (name !== wrapper && wrapper.toLowerCase().includes(stem)) || /^(?:item|row|li|entry|element)$/i.test(name);
}
