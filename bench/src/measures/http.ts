import { asForm, order, rejectedOrder } from "../work.ts";
import { checkAnswers, type Exchange, launch, load } from "./load.ts";

export const CONTENDERS = ["bare", "silverback", "fastify", "hono", "express"] as const;
export type Contender = (typeof CONTENDERS)[number];

export interface Scenario {
  readonly title: string;
  readonly exchanges: readonly Exchange[];
  readonly middleware: number;
  readonly contenders: readonly Contender[];
}

const gets = Array.from({ length: 1000 }, (_, call): Exchange => {
  const answer = { id: String(1000 + call), note: `n${call}` };
  return { method: "GET", path: `/api/res${call % 40}/${answer.id}/notes/${answer.note}`, answer };
});

function posts(type: string, body: string, answer: Exchange["answer"]): Exchange[] {
  return Array.from({ length: 40 }, (_, resource) => ({
    method: "POST",
    path: `/api/res${resource}`,
    type,
    body,
    answer,
  }));
}

const receipt = { name: order().name, items: 3 };
const jsons = posts("application/json", JSON.stringify(order()), receipt);
const forms = posts("application/x-www-form-urlencoded", asForm(order()), receipt);
const rejections = posts("application/json", JSON.stringify(rejectedOrder), 400);
const frameworks = CONTENDERS.slice(1);

export const SCENARIOS: Readonly<Record<string, Scenario>> = {
  get: { title: "GET, two variables", exchanges: gets, middleware: 0, contenders: CONTENDERS },
  json: { title: "POST, JSON order", exchanges: jsons, middleware: 0, contenders: CONTENDERS },
  form: { title: "POST, form order", exchanges: forms, middleware: 0, contenders: CONTENDERS },
  middleware: { title: "GET, five middleware", exchanges: gets, middleware: 5, contenders: frameworks },
  rejected: { title: "POST, rejected order", exchanges: rejections, middleware: 0, contenders: frameworks },
};

/** How fast a process runs varies from one start to the next, so each contender is started this many times. */
const STARTS = 3;
const ROUNDS_A_START = 3;
const SECONDS = 2;

/** Requests a second, for each contender and round. */
export async function throughput({ exchanges, middleware, contenders }: Scenario): Promise<Map<Contender, number[]>> {
  const rates = new Map(contenders.map((contender) => [contender, [] as number[]]));
  for (let start = 0; start < STARTS; start++) {
    const running = await Promise.all(
      contenders.map(async (name) => ({ name, server: await launch(name, middleware) })),
    );
    try {
      for (const { server } of running) {
        await checkAnswers(server, exchanges);
        await load(server, exchanges, SECONDS);
      }
      for (let round = 0; round < ROUNDS_A_START; round++) {
        for (const { name, server } of running) rates.get(name)?.push((await load(server, exchanges, SECONDS)).rate);
        running.reverse();
      }
    } finally {
      await Promise.all(running.map(({ server }) => server.stop()));
    }
  }
  return rates;
}

/** V8 may not collect its old space within the first million orders, so a shorter run cannot tell garbage from a leak. */
export const MEMORY_MARKS = [250_000, 1_000_000, 2_000_000, 3_000_000] as const;

/** Resident MiB at each mark. Half of the orders are forms, and a tenth are bad. */
export async function memory(contender: Contender): Promise<number[]> {
  const exchanges = [...jsons.slice(0, 18), ...forms.slice(0, 18), ...rejections.slice(0, 4)];
  const server = await launch(contender, 0);
  const samples: number[] = [];
  try {
    await checkAnswers(server, exchanges);
    let sent = 0;
    for (const mark of MEMORY_MARKS) {
      while (sent < mark) sent += (await load(server, exchanges, 1)).count;
      samples.push(await server.memory());
    }
  } finally {
    await server.stop();
  }
  return samples;
}
