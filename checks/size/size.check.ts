import { join } from "node:path";
import { gzipSync } from "node:zlib";
import * as schema from "@silverback/schema";
import { build } from "esbuild";
import * as vite from "vite";
import { expect, onTestFinished, test, vi } from "vitest";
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

/** The same, as Vite builds a page's script. */
async function bundledByVite(contents: string): Promise<string> {
  const input = join(repository, "examples", "page.js");
  const built = await vite.build({
    configFile: false,
    logLevel: "error",
    plugins: [
      {
        name: "program",
        resolveId: (id) => (id === input ? id : null),
        load: (id) => (id === input ? contents : null),
      },
    ],
    build: { write: false, rolldownOptions: { input, preserveEntrySignatures: "strict", tsconfig: false } },
  });
  return (built as vite.Rolldown.RolldownOutput).output[0].code;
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

// esbuild keeps all of a namespace that is re-exported, so `import { field }` brings every type. format() and tags() choose by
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

test.each([
  ["a DTO that imports { field }", 20, dtoWith("min(1)", "import { field }")],
  ["a DTO that imports { field }, an endpoint and the client", 28, callingWith("import { field }")],
])("with Vite, %s is at most %d KB", async (name, kilobytes, program) => {
  vi.stubEnv("NODE_ENV", "production");
  onTestFinished(() => void vi.unstubAllEnvs());
  const gzipped = gzipSync(await bundledByVite(program)).length;
  console.log(`With Vite, ${name}: ${gzipped} bytes`);
  expect(gzipped).toBeLessThanOrEqual(kilobytes * 1000);
});

test("a browser has the same names and types of field as Node", async () => {
  const { code } = await bundled('export * from "@silverback/schema";');
  const inBrowser = await import(`data:text/javascript,${encodeURIComponent(code)}`);
  expect(Object.keys(inBrowser).sort()).toEqual(Object.keys(schema).sort());
  expect(Object.keys(inBrowser.field).sort()).toEqual(Object.keys(schema.field).sort());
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
