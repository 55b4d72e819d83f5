import { expect } from "vitest";

/** Tries the middleware, the sessions and the tracing that are served at `url`, and reports every wrong answer. */
export async function expectMiddleware(url: string): Promise<void> {
  const get = (path: string, headers: Record<string, string> = {}, method = "GET") =>
    fetch(url + path, { method, headers });
  const text = "Añadir. ".repeat(500);

  for (const coding of ["gzip", "br"]) {
    const accepts = { "accept-encoding": coding };
    const whole = await get("/text", accepts);
    expect.soft([whole.headers.get("content-encoding"), await whole.text()], coding).toEqual([coding, text]);
    const again = await get("/text", { ...accepts, "if-none-match": whole.headers.get("etag") ?? "" });
    expect.soft([again.status, again.headers.get("vary")], `304 in ${coding}`).toEqual([304, "Accept-Encoding"]);
    const head = await get("/text", accepts, "HEAD");
    for (const name of ["content-encoding", "content-length", "etag"]) {
      expect.soft(head.headers.get(name), `HEAD's ${name} in ${coding}`).toBe(whole.headers.get(name));
    }

    const rows = await get("/rows", accepts);
    expect
      .soft([rows.headers.get("content-encoding"), await rows.text()], `a stream in ${coding}`)
      .toEqual([coding, Array.from({ length: 300 }, (_, row) => `${row}\n`).join("")]);
    const quiet = (await get("/quiet", accepts)).body?.pipeThrough(new TextDecoderStream()).getReader();
    expect.soft((await quiet?.read())?.value, `a quiet stream in ${coding}`).toBe("first");
    await quiet?.cancel();
  }

  const plain = await get("/text", { "accept-encoding": "gzip;q=0" });
  expect.soft([plain.headers.get("content-encoding"), await plain.text()], "q=0").toEqual([null, text]);
  expect.soft(plain.headers.get("x-content-type-options"), "secureHeaders").toBe("nosniff");

  expect.soft([(await get("/limited")).status, (await get("/limited")).status], "rateLimit").toEqual([204, 429]);

  const authorization = `Basic ${Buffer.from("zoë:£").toString("base64")}`;
  expect
    .soft([(await get("/guarded")).status, await (await get("/guarded", { authorization })).text()], "basic")
    .toEqual([401, "zoë"]);

  const cookies = (await get("/visits")).headers.getSetCookie();
  const cookie = cookies.map((each) => each.split(";")[0]).join("; ");
  expect.soft(await (await get("/visits", { cookie })).json(), "a session").toEqual({ visits: 2, theme: "dark" });
  // A tag or a signature of the right length, and all zeros.
  const altered = cookie.replace(/[\w-]+(?=;|$)/g, (last) => "A".repeat(last.length));
  expect.soft(await (await get("/visits", { cookie: altered })).json(), "altered cookies").toEqual({ visits: 1 });
}
