import type { Browser } from "playwright-core";
import { findBrowser, launchBrowser, noBrowser } from "../examples/tasks/testing/browser.ts";

/** Launches Chromium, which the caller closes. Where there is none, a check fails and is not skipped. */
export function chromium(): Promise<Browser> {
  const executable = findBrowser();
  if (executable === undefined) throw new Error(`This check cannot run, because ${noBrowser}.`);
  return launchBrowser(executable);
}
