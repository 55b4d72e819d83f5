import type { Issue } from "@silverback/validate";
import { moveIssue, sentence } from "@silverback/validate/internal";
import { type Html, html } from "../core/replying/html.ts";
import type { Step } from "./fields.ts";

/** A field's name for people. For a field in rows, a function gets the number of each row, from 1. */
export type Label = string | ((...rows: number[]) => string);

/** What is wrong with one field. As markup it is a `span` with this `id`, or nothing if there are no messages. */
export interface FieldErrors extends Html {
  readonly id: string;
  readonly messages: readonly string[];
}

/** One line of a summary. `id` is that of the control, unless the issue is with no field of the form. */
export interface SummaryItem {
  readonly id: string | undefined;
  readonly message: string;
}

/** All that is wrong with a form. As markup it is an alert with a link to each control, or nothing. */
export interface Summary extends Html {
  readonly items: readonly SummaryItem[];
}

/** Finds a field's label under its properties, with `*` for each position in a list or key of a map. */
export function labelOf(
  labels: Readonly<Record<string, Label | undefined>>,
  steps: readonly Step[],
): string | undefined {
  const isRow = (index: number) => steps[index - 1]?.field.kind === "list";
  const key = steps.map(({ field }) => field.key || "*").join(".");
  const label = Object.hasOwn(labels, key) ? labels[key] : undefined;
  if (typeof label !== "function") return label;
  return label(...steps.filter((_, index) => isRow(index)).map(({ segment }) => Number(segment) + 1));
}

/** The message after its label, unless it is a sentence of its own. */
export function labelled(issue: Issue, label: string): string {
  return label === "" ? issue.message : sentence(moveIssue(issue, label));
}

export function fieldErrors(id: string, messages: readonly string[]): FieldErrors {
  const markup = html`${messages.length > 0 && html`<span id="${id}">${messages.join("; ")}</span>`}`;
  return Object.assign(markup, { id, messages });
}

export function summary(items: readonly SummaryItem[], heading: string | Html | undefined): Summary {
  const lines = items.map(
    ({ id, message }) => html`<li>${id === undefined ? message : html`<a href="#${id}">${message}</a>`}</li>`,
  );
  // Focus moves here as the page loads, so that a screen reader begins with what went wrong.
  const alert = html`<div role="alert" tabindex="-1" autofocus>${heading}<ul>${lines}</ul></div>`;
  return Object.assign(html`${items.length > 0 && alert}`, { items });
}
