/** See `build.ts`, whose place this takes. */
export const LEAN: boolean = true;
