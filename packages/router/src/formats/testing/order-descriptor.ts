import { create, createFileRegistry } from "@bufbuild/protobuf";
import {
  FileDescriptorProtoSchema,
  file_google_protobuf_struct,
  file_google_protobuf_timestamp,
  file_google_protobuf_wrappers,
  FieldDescriptorProto_Type as Type,
} from "@bufbuild/protobuf/wkt";

const REPEATED = 3;
const fields = (...rows) =>
  rows.map(([name, type, more], index) => ({
    name,
    jsonName: name.replace(/_(.)/g, (_, letter) => letter.toUpperCase()),
    number: index + 1,
    ...(typeof type === "string" ? { type: Type.MESSAGE, typeName: type } : { type }),
    ...more,
  }));

const file = create(FileDescriptorProtoSchema, {
  name: "order.proto",
  package: "shop",
  syntax: "proto3",
  dependency: ["google/protobuf/struct.proto", "google/protobuf/timestamp.proto", "google/protobuf/wrappers.proto"],
  enumType: [
    {
      name: "State",
      value: [
        { name: "STATE_UNSPECIFIED", number: 0 },
        { name: "OPEN", number: 1 },
      ],
    },
  ],
  messageType: [
    { name: "Line", field: fields(["sku", Type.STRING], ["qty", Type.INT32]) },
    { name: "Lines", field: fields(["lines", ".shop.Line", { label: REPEATED }]) },
    {
      name: "Entry",
      field: fields(
        ["price", Type.STRING],
        ["rate", Type.FLOAT],
        ["ids", Type.INT64, { label: REPEATED }],
        ["meta", ".google.protobuf.Value"],
        ["rates", Type.FLOAT, { label: REPEATED }],
        ["entries", ".shop.Entry", { label: REPEATED }],
        ["times", ".google.protobuf.Timestamp", { label: REPEATED }],
      ),
    },
    {
      name: "Order",
      oneofDecl: [{ name: "contact" }],
      nestedType: [
        {
          name: "ScoresEntry",
          options: { mapEntry: true },
          field: fields(["key", Type.STRING], ["value", Type.INT64]),
        },
      ],
      field: fields(
        ["full_name", Type.STRING],
        ["id", Type.UINT64],
        ["gift", Type.BOOL],
        ["weight", Type.FLOAT],
        ["state", Type.ENUM, { typeName: ".shop.State" }],
        ["at", ".google.protobuf.Timestamp"],
        ["lines", ".shop.Line", { label: REPEATED }],
        ["scores", ".shop.Order.ScoresEntry", { label: REPEATED }],
        ["phone", Type.STRING, { oneofIndex: 0 }],
        ["key", Type.BYTES],
        ["parent", ".shop.Order"],
        ["floor", ".google.protobuf.Int32Value"],
      ),
    },
  ],
});

const imported = [file_google_protobuf_struct, file_google_protobuf_timestamp, file_google_protobuf_wrappers];

const registry = createFileRegistry(file, (name) => imported.find(({ proto }) => proto.name === name));

/** What protoc-gen-es would write for a message with most kinds of field. */
export const OrderSchema = registry.getMessage("shop.Order");
export const LinesSchema = registry.getMessage("shop.Lines");
export const EntrySchema = registry.getMessage("shop.Entry");
