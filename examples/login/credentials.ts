import { dto, field } from "@silverback/schema";
import { max } from "@silverback/validate";

/** What the login form sends. The server binds it, and the client program encodes it. */
export class Credentials extends dto({
  username: field.string().trim().check(max(100)),
  password: field.string().check(max(1000)),
  remember: field.boolean().default(false),
}) {}

/** What `/me` answers. */
export class Profile extends dto({
  username: field.string(),
  signedInAt: field.datetime().name("signed_in_at"),
}) {}
