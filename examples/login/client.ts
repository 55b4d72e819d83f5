import { Client, ResponseError } from "@silverback/router/client";
import { Credentials, Profile } from "./credentials.ts";

async function visit(url: string, username: string, password: string): Promise<void> {
  const client = new Client(url, { cookies: true });
  // Posts the form as a browser does, keeps the cookie, and follows the redirect.
  await client.post("/login", Credentials, { username, password }, { format: "form" });
  const { data: profile } = (await client.get("/me", { returns: { data: Profile } })).body;
  console.log(`Signed in as ${profile.username} at ${profile.signedInAt.toISOString()}`);
  await client.post("/logout");
  console.log("Signed out");
}

const [url = "http://127.0.0.1:8080", username = "demo"] = process.argv.slice(2);
// Not an argument, which other users of the machine could read.
const password = process.env.LOGIN_PASSWORD;

try {
  if (!password) throw new Error("Set LOGIN_PASSWORD to the password that the server printed.");
  await visit(url, username, password);
} catch (error) {
  const isRefused = error instanceof ResponseError && error.status === 403;
  console.error(isRefused ? "The username or the password is wrong." : (error as Error).message);
  process.exitCode = 1;
}
