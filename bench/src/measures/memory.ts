import { form, json, rejected, spread } from "../exchanges.ts";
import { checkAnswers, launch, load } from "./load.ts";

/** V8 may not collect its old space within the first million orders, so a shorter run cannot tell garbage from a leak. */
export const MEMORY_MARKS = [250_000, 1_000_000, 2_000_000, 3_000_000] as const;

/** Resident MiB at each mark. Half of the orders are forms, and a tenth are bad. */
export async function memory(name: string): Promise<number[]> {
  const exchanges = [...spread(json).slice(0, 18), ...spread(form).slice(0, 18), ...spread(rejected).slice(0, 4)];
  const server = await launch(name);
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
