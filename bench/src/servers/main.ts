// Runs one contender's server, prints its port, and ends when its standard input does.
const [name, middleware] = process.argv.slice(2);
const { start } = await import(`./${name}.js`);
console.log(await start({ middleware: Number(middleware) }));
process.stdin.on("end", () => process.exit()).resume();

export {};
