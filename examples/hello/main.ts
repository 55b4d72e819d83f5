import { Router, reply, serve } from "@silverback/router";
import { dto, field } from "@silverback/schema";
import { between, max } from "@silverback/validate";

class Greeting extends dto({
  name: field.string().check(max(40)), // the route has {name}, so it comes from the path
  times: field.int().check(between(1, 5)).default(1), // from the query of a GET, or the body of a POST
}) {}

const router = new Router();

router
  .handle("/hello/{name}", async (ctx) => {
    const { name, times } = await ctx.bind(Greeting); // bad input gets a 400 that names each field
    return reply.ok({ greeting: `${"Hello, ".repeat(times)}${name}!` });
  })
  .methods("GET", "POST");

const server = await serve(router, { port: Number(process.env.PORT || 8080) });
console.log(`Listening on ${server.url}. Try ${server.url}/hello/Ada?times=2`);
