# A workspace of its own, so that `npm start` and `npm test` do not download four runtimes.
packages: []

# These put their binary in place when they are installed.
onlyBuiltDependencies: [bun, deno, esbuild, node, workerd]

updateNotifier: false
