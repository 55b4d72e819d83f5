import { cpSync, existsSync } from "node:fs";
import { join } from "node:path";
import { repository } from "../../scripts/entry-points.mjs";
import { run } from "../commands.ts";

/** Makes `folder` a git repository of the working tree, so that packing and its builds leave the checkout alone. */
export function copySource(folder: string): void {
  const paths = run(repository, "git", "ls-files", "-z", "--cached", "--others", "--exclude-standard").split("\0");
  for (const path of paths) {
    if (path !== "" && existsSync(join(repository, path))) cpSync(join(repository, path), join(folder, path));
  }
  const settings = ["user.name=Check", "user.email=check@example.com", "commit.gpgsign=false"];
  run(folder, "git", "init", "--quiet");
  run(folder, "git", "add", "--all");
  run(folder, "git", ...settings.flatMap((setting) => ["-c", setting]), "commit", "--quiet", "--message=Copy");
}
