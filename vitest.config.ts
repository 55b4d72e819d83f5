import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const packages = fileURLToPath(new URL("packages", import.meta.url));

export default defineConfig({
  resolve: {
    // Tests read the sources, so that they need no build and coverage has one copy of each file.
    alias: [
      { find: /^@silverback\/(\w+)$/, replacement: `${packages}/$1/src/index.ts` },
      { find: /^@silverback\/(\w+)\/(internal|formats\/\w+)$/, replacement: `${packages}/$1/src/$2.ts` },
      { find: /^@silverback\/(\w+)\/(\w+)$/, replacement: `${packages}/$1/src/$2/index.ts` },
    ],
  },
  test: {
    testTimeout: 60_000,
    hookTimeout: 60_000,
    coverage: {
      include: ["packages/*/src/**/*.ts"],
      exclude: ["**/*.test-d.ts", "**/testing/**"],
      reporter: ["text"],
      reportOnFailure: true,
      thresholds: { lines: 95 },
    },
    projects: [
      {
        extends: true,
        test: {
          name: "default",
          include: ["{packages,examples,checks}/**/*.test.ts"],
          exclude: ["**/node_modules/**", "**/*.slow.test.ts"],
        },
      },
      { extends: true, test: { name: "slow", include: ["{packages,examples}/**/*.slow.test.ts"] } },
      {
        extends: true,
        test: {
          name: "no-codegen",
          include: [
            "packages/schema/**/*.test.ts",
            "packages/router/src/{core/binding,core/body,core/matching,formats}/**/*.test.ts",
            "checks/structure/code-generation.test.ts",
          ],
          // These lean on libraries that generate code themselves.
          exclude: ["**/node_modules/**", "**/*.peers.test.ts", "**/*.slow.test.ts"],
          execArgv: ["--disallow-code-generation-from-strings"],
        },
      },
    ],
  },
});
