import { dto, field } from "@silverback/schema";

/** The input of whatever needs no more than the id in its path. */
export class Id extends dto({ id: field.int() }) {}
