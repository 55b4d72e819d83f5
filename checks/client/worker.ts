import { outcomes } from "./outcomes.ts";

export default {
  async fetch(request: Request): Promise<Response> {
    return Response.json(await outcomes(new URL(request.url).searchParams.get("base") as string));
  },
};
