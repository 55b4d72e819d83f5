/** Takes the place of `mistakes.ts` in a browser, which need not load the checks that the server has run on the same file. */
export function checkEndpoint(): void {}
