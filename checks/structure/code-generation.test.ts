import { expect, test } from "vitest";

test("only the no-codegen project forbids code generation", ({ task }) => {
  const generate = (): unknown => new Function("return 1")();
  if (task.file.projectName === "no-codegen") expect(generate).toThrow(EvalError);
  else expect(generate()).toBe(1);
});
