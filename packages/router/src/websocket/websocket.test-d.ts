import { dto, field } from "@silverback/schema";
import { expectTypeOf } from "vitest";
import { z } from "zod";
import { Router } from "../index.ts";
import { websocket } from "./index.ts";

class Move extends dto({ n: field.int() }) {}

new Router().get("/rooms/{room}", (ctx) =>
  websocket({ message: (socket, message) => socket.send([ctx.params.room, message]) }),
);

websocket({ message: (_, message) => expectTypeOf(message).toEqualTypeOf<string | Uint8Array>() });
websocket({ receives: Move, message: (_, move) => expectTypeOf(move.n).toEqualTypeOf<number>() });
websocket({ receives: [Move], message: (_, moves) => expectTypeOf(moves.map(({ n }) => n)).toEqualTypeOf<number[]>() });
websocket({ receives: z.object({ s: z.string() }), message: (_, { s }) => expectTypeOf(s).toEqualTypeOf<string>() });

// @ts-expect-error: a message is not bound without receives
websocket({ message: (_, move: Move) => move.n });
