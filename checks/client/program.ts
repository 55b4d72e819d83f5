import process from "node:process";
import { outcomes } from "./outcomes.ts";

console.log(JSON.stringify(await outcomes(process.argv.at(-1) as string)));
