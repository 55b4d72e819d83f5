import process from "node:process";
import { Client } from "@silverback/router/client";
import { calls } from "./calls.ts";
import { service } from "./service.ts";

const outcomes = [await calls(new Client(process.argv.at(-1) as string)), await calls(new Client(service()))];
console.log(JSON.stringify(outcomes));
