function weightedSum(digits: string, weight: (index: number) => number): number {
  let sum = 0;
  for (let index = 0; index < digits.length; index++) {
    sum += weight(index) * (digits[index] === "X" ? 10 : Number(digits[index]));
  }
  return sum;
}

function withoutSeparators(text: string): string {
  return text.length > 21 ? "" : text.replace(/[ -]/g, "");
}

/** Ten characters, perhaps grouped by hyphens or spaces, whose check digit is right. */
export function isIsbn10(text: string): boolean {
  const digits = withoutSeparators(text);
  return /^\d{9}[\dX]$/.test(digits) && weightedSum(digits, (index) => 10 - index) % 11 === 0;
}

/** Thirteen digits from 978 or 979, perhaps grouped by hyphens or spaces, whose check digit is right. */
export function isIsbn13(text: string): boolean {
  const digits = withoutSeparators(text);
  return /^97[89]\d{10}$/.test(digits) && weightedSum(digits, (index) => (index % 2 === 0 ? 1 : 3)) % 10 === 0;
}

/** `NNNN-NNNC`, whose check digit is right. */
export function isIssn(text: string): boolean {
  return /^\d{4}-\d{3}[\dX]$/.test(text) && weightedSum(text.replace("-", ""), (index) => 8 - index) % 11 === 0;
}

/** Two digits or more, the last of which is their Luhn check digit. */
export function hasLuhnChecksum(text: string): boolean {
  if (text.length < 2 || /\D/.test(text)) return false;
  let sum = 0;
  for (let fromEnd = 0; fromEnd < text.length; fromEnd++) {
    const term = (text.charCodeAt(text.length - 1 - fromEnd) - 48) * (1 + (fromEnd % 2));
    sum += term > 9 ? term - 9 : term;
  }
  return sum % 10 === 0;
}

/** 12 to 19 digits with a Luhn check digit, in groups of at least three separated by one space. */
export function isCardNumber(text: string): boolean {
  if (text.length > 24 || !/^\d{3,}(?: \d{3,})*$/.test(text)) return false;
  const digits = text.replaceAll(" ", "");
  return digits.length >= 12 && digits.length <= 19 && hasLuhnChecksum(digits);
}
