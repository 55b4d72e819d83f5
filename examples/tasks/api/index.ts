// The API as plain values. The server implements them, and a browser can import them to call it.
export * from "./attachments.ts";
export * from "./projects.ts";
export * from "./tasks.ts";
