import { endpoint } from "@silverback/router/endpoint";
import { attachmentFile } from "../model/attachment.ts";
import { Id } from "../model/id.ts";
import { Task } from "../model/task.ts";

export class ReplaceAttachment extends Id.extend({ attachment: attachmentFile }) {}

export const readAttachment = endpoint("GET", "/api/v1/tasks/{id:[0-9]+}/attachment", {
  operationId: "readAttachment",
  summary: "Download a task's attachment",
  accepts: Id,
  returns: { 200: { mediaType: "application/octet-stream" }, 404: {} },
});

export const replaceAttachment = endpoint("PUT", "/api/v1/tasks/{id:[0-9]+}/attachment", {
  operationId: "replaceAttachment",
  summary: "Set a task's attachment",
  accepts: ReplaceAttachment,
  bind: { accept: ["multipart"] },
  returns: { 200: { data: Task }, 404: {} },
});

export const deleteAttachment = endpoint("DELETE", "/api/v1/tasks/{id:[0-9]+}/attachment", {
  operationId: "deleteAttachment",
  summary: "Remove a task's attachment",
  accepts: Id,
  returns: { 204: {}, 404: {} },
});
