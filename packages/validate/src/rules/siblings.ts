function fold(name: string): string {
  return name.replace(/[_-]/g, "").toLowerCase();
}

/** Finds the property that a Go field name means: `PasswordConfirm` is `passwordConfirm` or `password_confirm`. */
export function findSibling(keys: readonly string[], name: string): string | undefined {
  if (keys.includes(name)) return name;
  const lowerCase = name.toLowerCase();
  const folded = fold(name);
  return keys.find((key) => key.toLowerCase() === lowerCase) ?? keys.find((key) => fold(key) === folded);
}
