import { type Client, ProblemError } from "@silverback/router/client";
import { report, saveOrder } from "./api.ts";

/** Uses each part of a client, and tells what came of it as JSON data. */
export async function calls(client: Client): Promise<object> {
  const rows = [{ scan: new File(["one"], "é.txt") }, { scan: new File(["two"], "b.txt") }];
  const order = { id: 2n ** 70n, title: "Tea", price: "0.10", at: new Date(5), note: "là", rows };
  const saved = await client.call(saveOrder, order);
  const refused = await client.call(saveOrder, { ...order, title: "T" });
  const long = { name: "a/b", lines: 10_000 };
  const first = await client.call(report, long);
  const again = await client.call(report, long, { headers: { "if-none-match": first.headers.get("etag") ?? "" } });
  const failure = (error: Error) => `${error instanceof ProblemError} ${error.message.replace(/^GET \S+ /, "")}`;
  return {
    saved:
      saved.status === 200 &&
      Object.values(saved.body.data).map(
        (value) => `${value.constructor.name} ${value instanceof Date ? +value : value}`,
      ),
    refused: refused.status === 400 && refused.body.errors?.map(({ message }) => message),
    text: first.body?.length,
    again: again.status,
    downloaded: (await new Response((await client.download(report, long)).body).text()).length,
    redirected: (await client.get("/latest")).body,
    url: client.url(report, long).replace(/.*(?=\/reports)/, ""),
    tooLarge: await client.call(report, long, { maxSize: 100 }).catch(failure),
    missing: await client.get("/none").catch(failure),
  };
}

/** What `calls` gives in every runtime. */
export const expected = {
  saved: [
    "BigInt 1180591620717411303424",
    "String Tea",
    "String 0.10",
    "Date 5",
    "String là",
    "Array é.txt: one,b.txt: two",
  ],
  refused: ["title must be at least 2 characters long"],
  text: 40_000,
  again: 304,
  downloaded: 40_000,
  redirected: "é\n",
  url: "/reports/a%2Fb?lines=10000",
  tooLarge: "false answered 200, with a body of more than 100 bytes. Raise the option maxSize, or use download().",
  missing: "true answered 404: Not Found",
};
