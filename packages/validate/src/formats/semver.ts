const wholeNumber = /^(?:0|[1-9]\d*)$/;
const sections = /^([\d.]+)(?:-([a-zA-Z\d.-]+))?(?:\+([a-zA-Z\d.-]+))?$/;

/** A version by Semantic Versioning 2.0.0. */
export function isSemver(text: string): boolean {
  const [, core = "", prerelease, build] = sections.exec(text) ?? [];
  const numbers = core.split(".", 4);
  return (
    numbers.length === 3 &&
    numbers.every((number) => wholeNumber.test(number)) &&
    (prerelease === undefined || prerelease.split(".").every((part) => /\D/.test(part) || wholeNumber.test(part))) &&
    (build === undefined || !build.split(".").includes(""))
  );
}
