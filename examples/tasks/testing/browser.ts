import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { type Browser, chromium } from "playwright-core";

const commands = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome.exe"];

export const noBrowser = `CHROMIUM_PATH is not set, and PATH has none of ${commands.join(", ")}`;

/** The browser that CHROMIUM_PATH names, or else the first on PATH. */
export function findBrowser(): string | undefined {
  const { CHROMIUM_PATH: chosen, PATH: path = "" } = process.env;
  if (chosen && !existsSync(chosen)) throw new Error(`CHROMIUM_PATH is "${chosen}", but there is no such file.`);
  const candidates = path.split(delimiter).flatMap((folder) => commands.map((command) => join(folder, command)));
  return chosen || candidates.find((candidate) => existsSync(candidate));
}

/** A headless browser that makes no requests of its own. */
export function launchBrowser(executablePath: string): Promise<Browser> {
  return chromium.launch({
    executablePath,
    args: [
      "--disable-gpu",
      "--disable-quic",
      "--no-first-run",
      "--disable-background-networking",
      "--disable-component-update",
      "--disable-sync",
    ],
  });
}
