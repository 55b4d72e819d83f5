import { object, text } from "../orders/json-schema.ts";
import { STATES } from "./rows.ts";

const [integer, string, boolean, number] = ["integer", "string", "boolean", "number"].map((type) => ({ type }));
const state = { ...string, enum: STATES };

export const listSchema: object = {
  type: "object",
  properties: {
    page: { ...integer, minimum: 1, default: 1 },
    size: { ...integer, minimum: 1, maximum: 100, default: 20 },
    state,
  },
};

const task = object({
  id: integer,
  title: string,
  state,
  urgent: boolean,
  hours: number,
  updated: { ...string, format: "date-time" },
  labels: { type: "array", items: string },
  owner: object({ id: integer, name: string }),
});

export const pageSchema: object = object({ data: { type: "array", items: task } });

export const idSchema: object = object({ id: { ...integer, minimum: 1 } });

export const updateSchema: object = {
  ...object({
    title: text(200),
    state,
    urgent: boolean,
    labels: { type: "array", items: { ...string, maxLength: 20 } },
  }),
  additionalProperties: false,
};

export const uploadSchema: object = object({ title: text(200), hours: number, file: {} });
