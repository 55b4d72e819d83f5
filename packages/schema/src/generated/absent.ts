// Takes the place of `object.ts` in a browser's bundle, where generated code would cost more bytes than it saves time.
export { ObjectType as CompiledObjectType } from "../objects/object.ts";
