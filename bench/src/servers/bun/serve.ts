type Fetch = (request: Request) => Response | Promise<Response>;

declare const Bun: { serve(options: { port: number; hostname: string; fetch: Fetch }): { port: number } };

export function serveOnBun(fetch: Fetch): number {
  return Bun.serve({ port: 0, hostname: "127.0.0.1", fetch }).port;
}
