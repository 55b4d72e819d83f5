import { type Html, html } from "@silverback/router";
import { english, type Issue, reword } from "@silverback/validate";

type Values = Readonly<Record<string, string | readonly string[]>>;

/** What was typed into a form, and what is wrong with it. A control's id is its name. */
export class FormState {
  readonly issues: readonly Issue[];
  readonly #values: ReadonlyMap<string, Values[string]>;

  constructor(values: Values = {}, issues: readonly Issue[] = []) {
    this.#values = new Map(Object.entries(values));
    // The labels are English, and a message continues its label.
    this.issues = reword(issues, english);
  }

  get names(): string[] {
    return [...this.#values.keys()];
  }

  /** Every value that was sent under the name. */
  all(name: string): string[] {
    return [this.#values.get(name) ?? []].flat();
  }

  text(name: string): string {
    return this.all(name)[0] ?? "";
  }

  /** The attributes that name a control, and tie it to its hint and its message for a screen reader. */
  control(name: string, hasHint = false): Html {
    const isInvalid = this.#messagesOf(name).length > 0;
    const described = [hasHint && `${name}-hint`, isInvalid && `${name}-error`].filter(Boolean).join(" ");
    return html`id="${name}" name="${name}"${described && html` aria-describedby="${described}"`}${
      isInvalid && html` aria-invalid="true"`
    }`;
  }

  /** What is wrong with a control, to put beside it. */
  message(name: string, label: string): Html | false {
    const messages = this.#messagesOf(name);
    return messages.length > 0 && html`<p class="error" id="${name}-error">${label} ${messages.join(", and ")}.</p>`;
  }

  #messagesOf(name: string): string[] {
    // An issue with one choice of a multiple select is under `labels.1`.
    const own = this.issues.filter(({ field }) => field.replace(/\.\d+$/, "") === name);
    return [...new Set(own.map(({ message }) => message))];
  }
}
