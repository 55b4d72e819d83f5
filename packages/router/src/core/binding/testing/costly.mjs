// Binds one body of about a megabyte, and prints what that cost. Run it with a small heap, after a build.
const [library, title] = process.argv.slice(2);
const { Router, reply } = await import("@silverback/router");

const list = (item) => `[${Array(Math.floor(1e6 / (item.length + 1))).fill(item)}]`;
const twenty = (type) => Object.fromEntries(Array.from({ length: 20 }, (_, at) => [`f${at}`, type]));

const libraries = {
  async dto() {
    const { dto, field } = await import("@silverback/schema");
    const { min, email } = await import("@silverback/validate");
    const [text, number] = [field.string(), field.number()];
    const [object, array, map] = [field.object, field.list, field.map];
    return { root: dto, object, array, map, text, number, least: number.check(min(5)), email: text.check(email()) };
  },
  async zod() {
    const { z } = await import("zod");
    const [text, number] = [z.string(), z.number()];
    const map = (entry) => z.record(text, entry);
    const refined = number.refine(async () => false);
    return { object: z.object, array: z.array, map, text, number, least: number.min(5), email: z.email(), refined };
  },
  async valibot() {
    const v = await import("valibot");
    const [text, number] = [v.string(), v.number()];
    const map = (entry) => v.record(text, entry);
    const [least, email] = [v.pipe(number, v.minValue(5)), v.pipe(text, v.email())];
    return { object: v.object, array: v.array, map, text, number, least, email };
  },
  async arktype() {
    const { type } = await import("arktype");
    const [array, map] = [(item) => type(item).array(), (entry) => type({ "[string]": entry })];
    const refined = type.number.narrow(() => false);
    const least = "number >= 5";
    return {
      object: type,
      array,
      map,
      text: "string",
      number: "number",
      least,
      email: "string.email",
      trimmed: "string.trim",
      refined,
    };
  },
};

const s = await libraries[library]();
const some = (item, count) => `[${Array(count).fill(item)}]`;
const row = { id: 12345, sku: "AB-1234", mail: "ada@example.com", at: [1.5, 2.25] };
const [schema, body] = {
  "ordinary rows": () => [
    s.array(s.object({ id: s.least, sku: s.text, mail: s.email, at: s.array(s.number) })),
    list(JSON.stringify(row)),
  ],
  digits: () => [s.array(s.number), list("1")],
  "numbered keys": () => [s.array(s.map(s.number)), list('{"1023":1}')],
  "a numbered field": () => [s.array(s.object({ 1023: s.number })), list('{"1023":1}')],
  "just few enough numbered keys": () => [s.array(s.map(s.number)), some('{"1023":1}', 9000)],
  "undeclared numbered keys": () => [s.object({}), `{"x":${list('{"1023":1}')},"y":12345678901234567890}`],
  "undeclared numbered keys beside a transform": () => [
    s.object({ a: s.trimmed }),
    `{"a":" ","x":${list('{"1023":1}')}}`,
  ],
  "empty rows": () => [s.array(s.object(twenty(s.text))), list("{}")],
  "just few enough empty rows": () => [s.array(s.object(twenty(s.text))), some("{}", 4300)],
  "numbers out of bounds": () => [s.array(s.least), list("1")],
  "just few enough bad addresses": () => [s.array(s.email), some('"a"', 170_000)],
  "many refused by a function": () => [s.array(s.refined ?? s.least), some("1", 180_000)],
  "just few enough refused by a function": () => [s.array(s.refined ?? s.least), some("1", 36_000)],
  "nested lists": () => [s.array(s.number), list("[[[[[[[[[[]]]]]]]]]]")],
  "a long key above many faults": () => [s.map(s.array(s.text)), `{"${"k".repeat(500_000)}":${some("1", 80_000)}}`],
  "one wide object": () => [s.map(s.text), `{${Array.from({ length: 85_000 }, (_, at) => `"k${at.toString(36)}":1`)}}`],
}[title]();

const router = new Router();
const root = (s.root ?? s.object)({ v: schema });
router.post("/", async (ctx) => ((await ctx.tryBind(root)).ok ? reply.noContent() : reply.text("", { status: 400 })));
const headers = { "content-type": "application/json" };
const request = new Request("http://localhost/", { method: "POST", headers, body: `{"v":${body}}` });
const before = process.cpuUsage();
const { status } = await router.fetch(request);
const { user, system } = process.cpuUsage(before);
console.log(
  JSON.stringify({ status, seconds: (user + system) / 1e6, megabytes: process.resourceUsage().maxRSS >> 10 }),
);
