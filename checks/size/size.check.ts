import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import { expect, test } from "vitest";
import { repository } from "../../scripts/entry-points.mjs";

/** A program as esbuild bundles it for a browser, from the built packages. */
async function bundled(contents: string): Promise<{ readonly code: string; readonly gzipped: number }> {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: join(repository, "examples") },
    bundle: true,
    minify: true,
    format: "esm",
    platform: "browser",
    write: false,
    // The built packages as the examples have them installed, rather than the sources that tsconfig's paths name.
    tsconfigRaw: {},
  });
  const code = outputFiles[0]?.text ?? "";
  return { code, gzipped: gzipSync(code).length };
}

const spellings = {
  "import * as field": 'import * as field from "@silverback/schema/field";',
  "import { field }": 'import { field } from "@silverback/schema";',
};

const declaring = (rule: string, spelling: keyof typeof spellings): string => `
  ${spellings[spelling]}
  import { dto, parse } from "@silverback/schema";
  import { ${rule.slice(0, rule.indexOf("("))} } from "@silverback/validate";
  const Signup = dto({ name: field.string().check(${rule}), age: field.int() });
`;

const dtoWith = (rule: string, spelling: keyof typeof spellings = "import * as field"): string =>
  `${declaring(rule, spelling)} export const read = (input) => parse(Signup, input);`;

const callingWith = (spelling: keyof typeof spellings): string => `
  ${declaring("min(1)", spelling)}
  import { Client } from "@silverback/router/client";
  import { endpoint } from "@silverback/router/endpoint";
  const signUp = endpoint("POST", "/users/{age}", { accepts: Signup, returns: { 201: { data: Signup }, 409: {} } });
  export const call = (input) => new Client("/").call(signUp, input);
`;

// esbuild cannot drop the members of an object, so `import { field }` brings every type. format() and tags() choose by
// name at run time, so they bring every format and its code lists, and are held to no size.
test.each<readonly [string, number, string]>([
  ...[
    "min(1)",
    "email()",
    "uuid()",
    "url()",
    "pattern(/a/)",
    'postcode("GB")',
    'rule("late", (text) => text > "a")',
  ].map((rule) => [`a DTO with ${rule}`, 20, dtoWith(rule)] as const),
  ["a DTO, an endpoint and the client", 28, callingWith("import * as field")],
  ["a DTO that imports { field }", 27, dtoWith("min(1)", "import { field }")],
  ["a DTO that imports { field }, an endpoint and the client", 37, callingWith("import { field }")],
])("%s is at most %d KB", async (name, kilobytes, program) => {
  const { gzipped } = await bundled(program);
  console.log(`${name}: ${gzipped} bytes`);
  expect(gzipped).toBeLessThanOrEqual(kilobytes * 1000);
});

test("a browser's bundle has one copy of the schema, which generates no code", async () => {
  const { code } = await bundled(callingWith("import { field }"));
  expect(code.split("needs a DTO class")).toHaveLength(2);
  expect(code).not.toMatch(/\bFunction\(/);
});

test("a rule or a type that is not used leaves no words or tables behind", async () => {
  const { code } = await bundled(dtoWith("min(1)"));
  expect(
    ["debe ser", "RIPEMD", "is required when", "AFG", "SUN|MON", "january", "longOffset"].filter((text) =>
      code.includes(text),
    ),
  ).toEqual([]);
});

test.each([
  ['format("isbn13")', "must be an ISBN of 13 digits"],
  ['tags("contains=@|ipv4")', 'must contain "@" or must be an IPv4 address'],
  ["uuid()", "must be a UUID"],
  ['rule("isbn", () => false)', "must be an ISBN"],
])("%s brings its own words", async (rule, message) => {
  const { code } = await bundled(dtoWith(rule));
  const { read } = await import(`data:text/javascript,${encodeURIComponent(code)}`);
  expect(() => read({ name: "x", age: 1 })).toThrow(`name: ${message}`);
});
