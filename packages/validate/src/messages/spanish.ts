import type { Catalogue, Wording } from "./catalogue.ts";
import { count, joinWords, show, showAll, showBytes } from "./phrases.ts";

const types: Readonly<Record<string, string>> = {
  string: "debe ser texto",
  int: "debe ser un número entero, como 42",
  number: "debe ser un número, como 42 o 1.5",
  bigint: "debe ser un número entero, como 42",
  boolean: "debe ser true o false",
  date: "debe ser una fecha con el formato AAAA-MM-DD, como 2025-03-01",
  datetime: "debe ser una fecha y hora en formato RFC 3339, como 2025-03-01T09:30:00Z",
  list: "debe ser una lista",
  map: "debe ser un objeto de claves y valores",
  object: "debe ser un objeto",
  file: "debe ser un archivo",
  custom: "no tiene el formato esperado",
  intRange: "debe ser un número entero entre -9007199254740991 y 9007199254740991",
  inexact: "tiene más dígitos o magnitud de los que un número puede representar con exactitud",
  bigintRange: "debe ser un número entero de 1000 dígitos como máximo, enviado como texto si supera ±9007199254740991",
  unicode: "debe ser texto Unicode válido, sin sustitutos sueltos",
  precision: "no debe tener una precisión mayor que milisegundos",
  gap: "es una hora local que no existe en su zona horaria, por el cambio de hora",
  index: "debe tener posiciones de lista que sean números enteros a partir de 0",
  key: "no debe tener la clave __proto__",
};

function sized(relation: string): Wording {
  return (param, variant) => {
    if (variant === "string") return `debe tener ${relation} ${count(param, "carácter", "caracteres")}`;
    if (variant === "list") return `debe tener ${relation} ${count(param, "elemento", "elementos")}`;
    if (variant === "map") return `debe tener ${relation} ${count(param, "entrada", "entradas")}`;
    return `debe ser ${relation} ${param}`;
  };
}

const oneOf: Wording = (param) => `debe ser ${showAll(param, "o")}`;

/** The Spanish messages. */
export const spanish: Catalogue = {
  $input: "la entrada",
  $summary: (fields) => (fields === 1 ? "1 campo no es válido." : `${fields} campos no son válidos.`),
  invalid: "no es válido",
  required: (param, variant) =>
    variant === "case"
      ? `es obligatorio; se envió ${show(param)}, que difiere en mayúsculas y minúsculas`
      : "es obligatorio",
  unknown: (param, variant) =>
    variant === "case"
      ? `no es un campo conocido; difiere de ${show(param)} en mayúsculas y minúsculas`
      : "no es un campo conocido",
  enum: oneOf,
  type: (param, variant) => types[variant ?? String(param)] ?? types.custom,
  maxSize: (param) => `no debe ocupar más de ${showBytes(param)}`,
  accept: (param) => `debe ser un archivo de tipo ${joinWords(param, "o")}`,
  limit: (param, variant) => {
    if (variant === "depth") return `tiene más de ${count(param, "nivel", "niveles")} de anidación (limits.depth)`;
    if (variant === "keys") return `tiene más de ${count(param, "clave", "claves")} (limits.keys)`;
    return `tiene una posición de lista que supera el límite de ${param} (limits.index)`;
  },

  min: sized("como mínimo"),
  max: sized("como máximo"),
  length: sized("exactamente"),
  email: "debe ser una dirección de correo electrónico",
};
