const versions = globalThis.process?.versions;

/** Bun and Deno give a version of Node too, but have a `node:http` of their own. */
export const imitatesNode: boolean = (versions?.bun ?? versions?.deno) !== undefined;
