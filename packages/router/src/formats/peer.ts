import { createRequire } from "node:module";

/**
 * Loads a format's parser, which is an optional peer dependency. A static import would fail before any code could say
 * what to install, and a dynamic one not until the first request.
 */
export function loadPeer<Module>(name: string, format: string): Module {
  try {
    return createRequire(import.meta.url)(name);
  } catch (cause) {
    const missing = name.replace(/^(@[^/]+\/[^/]+|[^/]+).*/, "$1");
    throw new Error(
      `${format}() needs the package "${missing}". Run: npm install ${missing}\n` +
        `In a bundle, import "${name}" yourself and pass it as the option parser.`,
      { cause },
    );
  }
}
