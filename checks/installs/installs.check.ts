import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { entryPoints, packageNames, repository } from "../../scripts/entry-points.mjs";
import { attempt, run, startServer, tool } from "../commands.ts";
import { codeBlocks } from "../docs/pages.ts";
import { copySource } from "./source-copy.ts";

const manifestIn = (folder: string) => JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
const root = manifestIn(repository);
const pnpm = ["npx", "--yes", /pnpm@[\d.]+/.exec(root.scripts.setup)?.[0] as string] as const;
const publicEntries = entryPoints().filter((entry) => entry.isPublic);
/** These import their peer, so that a bundler finds it. Every other entry point loads without one. */
const needingPeers: Readonly<Record<string, string>> = {
  "silverback/session": "jose",
  "silverback/tracing": "@opentelemetry/api",
};
const compilers = { 7: join(repository, "node_modules/typescript/bin/tsc"), 5: tool("typescript-5/bin/tsc") };

const scratch = mkdtempSync(join(tmpdir(), "silverback-installs-"));
const source = join(scratch, "source");
const rootTarball = join(scratch, "npm", `silverback-${root.version}.tgz`);
const scopedTarballs = (packer: string): string[] =>
  packageNames.map((name) => join(scratch, packer, `silverback-${name}-${root.version}.tgz`));

beforeAll(() => {
  copySource(source);
  run(source, "npm", "run", "setup");
  for (const [packer, command] of [
    ["npm", ["npm"]],
    ["pnpm", pnpm],
  ] as const) {
    mkdirSync(join(scratch, packer));
    const folders = packageNames.map((name) => join(source, "packages", name));
    for (const folder of packer === "npm" ? [...folders, source] : folders) {
      mkdirSync(join(folder, "dist"), { recursive: true });
      for (const name of ["stale.js", "stale.d.ts"]) writeFileSync(join(folder, "dist", name), "");
      run(folder, command[0], ...command.slice(1), "pack", "--pack-destination", join(scratch, packer));
    }
  }
});

afterAll(() => rmSync(scratch, { recursive: true, force: true }));

describe.each([rootTarball, ...scopedTarballs("npm")].map((path) => [basename(path), path]))("%s", (_, path) => {
  test("passes publint", () => {
    // Not its suggestions: it would have `browser` be a condition, which cannot swap a chunk that entry points share.
    expect(run(scratch, tool(".bin/publint"), "run", path, "--strict", "--level", "warning")).toContain("All good");
  });

  test("passes Are the Types Wrong as an ES module", () => {
    const result = attempt(scratch, tool(".bin/attw"), path, "--profile=esm-only", "--no-definitely-typed");
    expect(result.ok, result.output).toBe(true);
  });
});

describe.each([
  { name: "the three tarballs of npm pack", scoped: true, targets: scopedTarballs("npm") },
  {
    name: "the three tarballs of pnpm pack, with peers",
    scoped: true,
    targets: scopedTarballs("pnpm"),
    peers: Object.values(needingPeers),
  },
  { name: "the root tarball", scoped: false, targets: [rootTarball] },
  { name: "the git URL", scoped: false, targets: [`git+${pathToFileURL(source)}`] },
])("an install of $name", ({ scoped, targets, peers = [] }) => {
  const entries = publicEntries.filter(({ rootSpecifier }) => peers.length > 0 || !(rootSpecifier in needingPeers));
  let printed = "";
  const folder = mkdtempSync(join(scratch, "application-"));
  const node = (...parameters: string[]): string => run(folder, process.execPath, ...parameters);

  /** Code that imports the root package, for this install. */
  const adapted = (code: string): string =>
    entries.reduce(
      (text, entry) => (scoped ? text.replaceAll(`"${entry.rootSpecifier}"`, `"${entry.specifier}"`) : text),
      code,
    );

  function compile(version: 5 | 7, ...parameters: string[]): string {
    return node(
      compilers[version],
      "--strict",
      "--target",
      "es2023",
      "--types",
      "node",
      "--skipLibCheck",
      "false",
      ...parameters,
    );
  }

  beforeAll(() => {
    writeFileSync(join(folder, "package.json"), JSON.stringify({ private: true, type: "module" }));
    const others = ["@types/node", ...peers].map((name) => `${name}@${root.devDependencies[name]}`);
    printed = run(folder, "npm", "install", "--prefer-offline", ...targets, ...others);
    writeFileSync(join(folder, "main.ts"), adapted(codeBlocks("README.md")[0]?.code ?? ""));
    const everything = entries.map((entry, index) => `export * as entry${index} from "${entry.rootSpecifier}";`);
    writeFileSync(join(folder, "everything.ts"), adapted(everything.join("\n")));
  });

  test("warns of no script", () => {
    expect(printed).toContain("added");
    expect(printed).not.toMatch(/warn.*(script|prepare)/i);
  });

  test("runs the README's first example", async () => {
    compile(7, "--module", "nodenext", "main.ts");
    const url = await startServer(folder, process.execPath, "main.js");
    const good = await fetch(`${url}/hello/Ada?times=2`);
    expect(await good.json()).toEqual({ data: { greeting: "Hello, Hello, Ada!" } });
    const bad = await fetch(`${url}/hello/Ada?times=9`);
    expect(await bad.json()).toMatchObject({ status: 400, errors: [{ field: "times", rule: "between" }] });
  });

  test.each([
    [7, "nodenext", "nodenext"],
    [7, "bundler", "preserve"],
    [5, "nodenext", "nodenext"],
    [5, "bundler", "preserve"],
  ] as const)("has sound types for TypeScript %i under %s", (version, resolution, module) => {
    // Node's own library, since a server has no DOM to supply a type that the declarations forgot.
    const options = ["--noEmit", "--lib", "es2023", "--module", module, "--moduleResolution", resolution];
    expect(compile(version, ...options, "main.ts", "everything.ts")).toBe("");
  });

  test.each([5, 7] as const)("lets TypeScript %i write the declarations of an application", (version) => {
    const code = readFileSync(join(import.meta.dirname, "inferred.ts.txt"), "utf8");
    writeFileSync(join(folder, "inferred.ts"), adapted(code));
    const options = ["--declaration", "--emitDeclarationOnly", "--outDir", "declared", "--module", "nodenext"];
    expect(compile(version, ...options, "inferred.ts")).toBe("");
  });

  test("gives require() the same modules as import", () => {
    const script = `for (const name of ${JSON.stringify(entries.map((entry) => entry.rootSpecifier))}) {
      const required = require(name);
      import(name).then((imported) => console.log(Object.keys(imported).every((key) => imported[key] === required[key])));
    }`;
    expect(node("--no-warnings", "--input-type=commonjs", "--eval", adapted(script))).toBe(
      "true\n".repeat(entries.length),
    );
  });

  test("has one copy of each class across entry points", () => {
    const script = `
      import { Router } from "silverback";
      import { requestId } from "silverback/middleware";
      import { dto, field, parse } from "silverback/schema";
      import { ValidationError } from "silverback/validate";
      const router = new Router();
      router.use(requestId());
      router.get("/", () => parse(dto({ id: field.int() }), {}));
      router.onError((error) => Response.json(error instanceof ValidationError));
      const response = await router.fetch(new Request("http://localhost/"));
      console.log(await response.json(), response.headers.has("x-request-id"));`;
    expect(node("--input-type=module", "--eval", adapted(script))).toBe("true true\n");
  });

  test("brings no optional parser, benchmark peer, example dependency or tool", () => {
    const unwanted = [
      root.peerDependencies,
      root.devDependencies,
      ...["bench", "examples", "checks"].map((name) => manifestIn(join(repository, name)).dependencies),
    ]
      .flatMap((dependencies) => Object.keys(dependencies))
      .filter((name) => !name.startsWith("@silverback/") && name !== "@types/node" && !(name in root.dependencies))
      .filter((name) => name !== "silverback" && !peers.includes(name));
    expect(unwanted.filter((name) => existsSync(join(folder, "node_modules", name)))).toEqual([]);
  });

  test.each([
    ["xml", "saxes"],
    ["yaml", "yaml"],
    ["msgpack", "@msgpack/msgpack"],
    ["protobuf", "@bufbuild/protobuf"],
  ])("says what to install for %s", (format, parser) => {
    const script = `import { ${format} } from "silverback/formats/${format}";
      try { ${format}({}); } catch (error) { console.log(error.message); }`;
    expect(node("--input-type=module", "--eval", adapted(script))).toContain(`npm install ${parser}\n`);
  });

  test("says what to install for the reference page", () => {
    const script = `import { Router } from "silverback";
      import { serveReference } from "silverback/reference";
      try { serveReference(new Router(), { title: "", version: "" }); } catch (error) { console.log(error.message); }`;
    expect(node("--input-type=module", "--eval", adapted(script))).toContain("npm install swagger-ui-dist\n");
  });

  test.each(scoped ? packageNames.map((name) => `@silverback/${name}`) : ["silverback"])(
    "holds %s with its notices, and nothing stale or unbuilt",
    (name) => {
      const installed = join(folder, "node_modules", name);
      const paths = readdirSync(installed, { recursive: true, encoding: "utf8" });
      const notices = { silverback: ["dist/validate/NOTICE"], "@silverback/validate": ["NOTICE"] }[name] ?? [];
      expect(paths).toEqual(expect.arrayContaining(["LICENSE", "README.md", ...notices]));
      expect(paths.filter((path) => /stale|\.test[.-]|tsbuildinfo|(?<!\.d)\.ts$/.test(path))).toEqual([]);
      expect(JSON.stringify(manifestIn(installed))).not.toContain("workspace:");
    },
  );
});
