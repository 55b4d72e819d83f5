/**
 * True in the build for a page in production, where `lean.ts` takes this file's place. What is guarded by it is left out
 * there: the checks for a programmer's mistakes, and whatever a browser does itself or only a `Router` needs.
 */
export const LEAN: boolean = false;
