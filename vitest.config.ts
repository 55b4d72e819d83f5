import { defineConfig } from "vitest/config";
import { sources } from "./scripts/sources.mjs";

export default defineConfig({
  resolve: { alias: sources },
  test: {
    testTimeout: 60_000,
    hookTimeout: 60_000,
    // The default leaves one core out, which on two cores is half of them.
    maxWorkers: "100%",
    setupFiles: ["scripts/restore-globals.mjs"],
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
          // Loading the sources once a worker, not once a file, is most of what keeps `npm test` quick. So a test that
          // replaces a module or patches one for good belongs with the slow ones, which each have a process.
          isolate: false,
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
          // These lean on generated code, their own or a library's, or on other processes.
          exclude: [
            "**/node_modules/**",
            "**/*.peers.*",
            "**/{costs,curl,decoders,json-scanner,large-upload,senders}.slow.test.ts",
          ],
          isolate: false,
          execArgv: ["--disallow-code-generation-from-strings"],
        },
      },
    ],
  },
});
