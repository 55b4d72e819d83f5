import { type Server, serve } from "@silverback/router";
import { generateToken } from "./access/token.ts";
import { createRouter } from "./routes.ts";
import { readSettings } from "./settings.ts";
import { openDatabase } from "./storage/database.ts";
import { wireUseCases } from "./use-cases.ts";

async function start(): Promise<void> {
  const settings = readSettings(process.env);
  const token = settings.token ?? generateToken();
  const database = openDatabase(settings.database);
  const router = createRouter(wireUseCases(database), token);
  const server = await serve(router, { port: settings.port, host: settings.host });

  // The listeners stay, since Ctrl+C under `npm start` can arrive twice. `close()` has a deadline of its own.
  const stopping = new Promise((resolve) => process.on("SIGTERM", resolve).on("SIGINT", resolve));
  console.log(`Listening on ${server.url}`);
  console.log(`API reference at ${server.url}/docs`);
  // A production log is no place for the token.
  if (settings.environment !== "production") console.log(firstSteps(server, token));

  await stopping;
  console.log("Finishing running requests");
  await server.close();
  database.close();
  console.log("Stopped");
}

function firstSteps({ url }: Server, token: string): string {
  return `
Open ${url} in a browser and sign in with the token ${token}
Or create a task:

curl '${url}/api/v1/tasks' -H 'Authorization: Bearer ${token}' -d project_id=1 -d 'title=Try Silverback'
`;
}

try {
  await start();
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 1;
}
