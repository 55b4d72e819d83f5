import { decode, dto, encode, field, parse } from "@silverback/schema";
import { email, Issues, min, tags, ValidationError } from "@silverback/validate";

class Signup extends dto({
  email: field.string().check(email()),
  age: field.int().check(min(18)),
  photo: field.file().optional(),
}) {}

function failedRules(value: unknown): string[] {
  try {
    parse(Signup, value);
    return [];
  } catch (error) {
    if (!(error instanceof ValidationError)) throw error;
    return error.issues.map(({ rule }) => rule);
  }
}

function generatesCode(): boolean {
  try {
    return new Function("return true")();
  } catch {
    return false;
  }
}

const form = new FormData();
form.set("email", "ada@example.com");
form.set("age", "36");
form.set("photo", new File(["picture"], "ada.png"));
const { photo, ...signup } = decode(Signup, form);

console.log(
  JSON.stringify({
    signup,
    photo: photo?.name,
    encoded: String(encode(Signup, signup)),
    failed: failedRules({ email: "ada", age: 3 }),
    tagged: new Issues().check("id", "x", tags("required,uuid")).list.map(({ rule }) => rule),
    generatesCode: generatesCode(),
  }),
);
