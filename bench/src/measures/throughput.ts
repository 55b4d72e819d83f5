import type { Load } from "../loads.ts";
import { checkAnswers, LOAD_CORE, launch, load, pinnedTo, type Running, type Tally } from "./load.ts";

/** How fast a process runs varies from one start to the next, so each server is started this many times. */
const STARTS = 3;
const ROUNDS_A_START = 3;
/** The optimiser goes by calls, not by time, so a slow load is warmed for longer. */
const WARM_UP = { answers: 20_000, leastSeconds: 2, mostSeconds: 5 };

/** Takes one figure of each server. */
export type Round = (servers: readonly Running[], exchanges: Load["exchanges"], round: number) => Promise<number[]>;

/** Answers a second, with the machine to itself. Every other round goes backwards. */
export const inTurn: Round = async (servers, exchanges, round) => {
  const rates = new Map<Running, number>();
  for (const server of round % 2 ? servers.toReversed() : servers) {
    rates.set(server, (await send(server, exchanges, 1)).rate);
  }
  return servers.map((server) => rates.get(server) as number);
};

/** Answers for each second of CPU time, with all under load at once, so that a busy machine slows them alike. */
export const together: Round = (servers, exchanges) =>
  Promise.all(
    servers.map(async (server) => {
      const before = await server.seconds();
      const { count } = await send(server, exchanges, 2);
      return count / ((await server.seconds()) - before);
    }),
  );

async function warm(server: Running, exchanges: Load["exchanges"]): Promise<void> {
  let { count } = await send(server, exchanges, WARM_UP.leastSeconds);
  for (let spent = WARM_UP.leastSeconds; spent < WARM_UP.mostSeconds && count < WARM_UP.answers; spent++) {
    count += (await send(server, exchanges, 1)).count;
  }
}

async function send(server: Running, exchanges: Load["exchanges"], seconds: number): Promise<Tally> {
  if (exchanges !== "echo") return load(server, exchanges, seconds);
  return JSON.parse(await pinnedTo(LOAD_CORE, "measures/echo-client.js", server.url, String(seconds)));
}

/** The figures of each server, a round at a time. */
export async function throughput(
  { exchanges, servers, middleware }: Load,
  take: Round,
): Promise<Map<string, number[]>> {
  const rounds: number[][] = [];
  for (let start = 0; start < STARTS; start++) {
    const running = await Promise.all(servers.map((name) => launch(name, middleware)));
    try {
      for (const server of running) {
        if (exchanges !== "echo") await checkAnswers(server, exchanges);
        await warm(server, exchanges);
      }
      for (let round = 0; round < ROUNDS_A_START; round++) rounds.push(await take(running, exchanges, rounds.length));
    } finally {
      await Promise.all(running.map((server) => server.stop()));
    }
  }
  return new Map(servers.map((name, at) => [name, rounds.map((figures) => figures[at] as number)]));
}
