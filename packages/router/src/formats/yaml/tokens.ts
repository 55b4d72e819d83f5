import type * as Yaml from "yaml";
import { Problem } from "../../core/replying/problem.ts";

type TokenType = Yaml.CST.TokenType | "end";

/** Lexemes that stand for no text. */
const MARKS: readonly TokenType[] = ["doc-mode", "flow-error-end"];

/** A plain scalar that is its own value: on one line, and not begun by a reserved character. */
const SIMPLE = /^[^\t,%|>@`\n][^\n]*$/;

export function refusal(fault: string): Problem {
  return new Problem(400, { detail: `The body is not valid YAML: ${fault}.` });
}

/** A cursor over the lexemes of the `yaml` package that passes white space and comments, noting the layout they make. */
export class Tokens {
  type: TokenType = "end";
  source = "";
  offset = 0;
  /** Whether only white space is before it on its line. True at the end. */
  startsLine = true;
  /** The spaces that begin its line; -1 for what ends a document. */
  indent = 0;
  /** Whether a tab is among the white space just before it. */
  afterTab = false;
  /** Whether there is white space just before it. */
  afterSpace = true;
  readonly #text: string;
  readonly #syntax: typeof Yaml.CST;
  readonly #lexemes: Iterator<string, void>;
  #lineStart = 0;
  #reached = 0;

  constructor(library: typeof Yaml, text: string) {
    this.#text = text;
    this.#syntax = library.CST;
    this.#lexemes = new library.Lexer().lex(text);
    this.#find(true);
  }

  get column(): number {
    return this.offset - this.#lineStart;
  }

  /** Narrowing by `type` would outlive a call of `next`. */
  is(type: TokenType): boolean {
    return this.type === type;
  }

  isOnLineOf(offset: number): boolean {
    return !this.#text.slice(offset, this.offset).includes("\n");
  }

  next(): void {
    this.#find(false);
  }

  /** Passes the present token if it is of this type. */
  accept(type: TokenType): boolean {
    if (this.type !== type) return false;
    this.next();
    return true;
  }

  /** A 400 that says what is wrong, with `@` in `fault` standing for the place. */
  fault(fault: string, offset: number = this.offset): Problem {
    let line = 1;
    for (let at = this.#text.indexOf("\n"); at !== -1 && at < offset; at = this.#text.indexOf("\n", at + 1)) line++;
    return refusal(fault.replace("@", `at line ${line}`));
  }

  /** Passes a plain or quoted scalar, and gives its text. */
  scalar(): string {
    const { type, source, offset } = this;
    const isSimple = type === "scalar" && SIMPLE.test(source);
    const text = isSimple ? source : this.#resolve({ type, source, offset, indent: 0 } as Yaml.CST.FlowScalar);
    this.next();
    return text;
  }

  /** Passes a `|` or `>` scalar in a collection whose indent is `parent`, and gives its text. */
  blockScalar(parent: number): string {
    const { offset } = this;
    const props: Yaml.CST.SourceToken[] = [];
    for (; !this.is("scalar") && !this.is("end"); this.#step()) {
      props.push({ type: this.type, source: this.source, offset: this.offset, indent: 0 } as Yaml.CST.SourceToken);
    }
    const text = this.#resolve({
      type: "block-scalar",
      offset,
      indent: Math.max(parent, 0),
      props,
      source: this.source,
    });
    this.#find(true);
    return text;
  }

  #resolve(token: Yaml.CST.FlowScalar | Yaml.CST.BlockScalar): string {
    return this.#syntax.resolveAsScalar(token, true, (offset, code) => {
      const fault = code === "MISSING_CHAR" && token.type !== "block-scalar" ? "an unclosed quote" : undefined;
      throw this.fault(`${fault ?? code.toLowerCase().replaceAll("_", " ")} @`, fault ? token.offset : offset);
    }).value;
  }

  #find(startsLine: boolean): void {
    this.startsLine = startsLine;
    this.afterSpace = startsLine;
    this.afterTab = false;
    if (startsLine) this.#lineStart = this.#reached;
    for (this.#step(); ; this.#step()) {
      if (this.type === "newline" || this.type === "byte-order-mark") {
        this.startsLine = true;
        this.afterTab = false;
        this.#lineStart = this.#reached;
      } else if (this.type === "space") this.afterTab ||= this.source.includes("\t");
      else if (this.type === "flow-error-end")
        throw this.fault("a bracket is not closed, or the text @ needs indenting");
      else if (this.type === "comment" && !this.afterSpace) throw this.fault("the comment @ needs a space before it");
      // Some lexemes have no text: a document's start, and the value that is left out between a tag and a comma.
      else if (this.type === "end" || (this.type !== "comment" && this.source !== "")) break;
      this.afterSpace = true;
    }
    if (this.type === "end" || this.type === "doc-start" || this.type === "doc-end") {
      this.startsLine = true;
      this.indent = -1;
    } else if (this.startsLine) {
      this.indent = 0;
      while (this.#text.charCodeAt(this.#lineStart + this.indent) === 32) this.indent++;
    }
  }

  #step(): void {
    const { value } = this.#lexemes.next();
    const type = value === undefined ? "end" : this.#syntax.tokenType(value);
    this.offset = this.#reached;
    if (type === null) throw this.fault("unexpected text @");
    this.type = type;
    // The text of a plain or block scalar is the lexeme after its mark.
    this.source = (type === "scalar" ? this.#lexemes.next().value : MARKS.includes(type) ? "" : value) ?? "";
    this.#reached += this.source.length;
  }
}
