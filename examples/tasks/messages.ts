import { type Catalogue, english, spanish } from "@silverback/validate";

/** The languages of validation messages. The service's own rules carry their English, and get their Spanish here. */
export const messages: Readonly<Record<string, Catalogue>> = {
  en: english,
  es: {
    ...spanish,
    knownProject: "debe ser el id de un proyecto existente",
    freeName: "ya lo usa otro proyecto",
    fileName: "debe tener un nombre de {param} caracteres como máximo",
  },
};
