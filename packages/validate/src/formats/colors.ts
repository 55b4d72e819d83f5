type Component = (text: string) => boolean;

/* @__NO_SIDE_EFFECTS__ */
function upTo(limit: number, unit = ""): Component {
  return (text) => {
    const digits = text.slice(0, text.length - unit.length);
    return text.endsWith(unit) && /^(?:0|[1-9]\d{0,2})$/.test(digits) && Number(digits) <= limit;
  };
}

const byte = upTo(255);
// Go lets a percentage of red, green or blue reach 255, and CSS clamps it.
const bytePercent = upTo(255, "%");
const percent = upTo(100, "%");
const hue = upTo(360);
const alpha: Component = (text) => /^(?:0(?:\.\d+)?|1(?:\.0+)?)$/.test(text);

function isCall(text: string, name: string, components: readonly Component[]): boolean {
  if (!text.startsWith(`${name}(`) || !text.endsWith(")")) return false;
  const parts = text.slice(name.length + 1, -1).split(",", components.length + 1);
  return parts.length === components.length && components.every((test, index) => test((parts[index] as string).trim()));
}

/** `#rgb`, `#rgba`, `#rrggbb` or `#rrggbbaa`. */
export const hexColor: RegExp = /^#(?:[\da-fA-F]{3,4}|[\da-fA-F]{6}|[\da-fA-F]{8})$/;

/** `rgb(0, 128, 255)`, or all three as percentages. */
export function isRgb(text: string): boolean {
  return [byte, bytePercent].some((channel) => isCall(text, "rgb", [channel, channel, channel]));
}

/** `rgba(0, 128, 255, 0.5)`, or the first three as percentages. */
export function isRgba(text: string): boolean {
  return [byte, bytePercent].some((channel) => isCall(text, "rgba", [channel, channel, channel, alpha]));
}

/** `hsl(210, 100%, 50%)`. */
export function isHsl(text: string): boolean {
  return isCall(text, "hsl", [hue, percent, percent]);
}

/** `hsla(210, 100%, 50%, 0.5)`. */
export function isHsla(text: string): boolean {
  return isCall(text, "hsla", [hue, percent, percent, alpha]);
}

/** `cmyk(100%, 50%, 0%, 0%)`. */
export function isCmyk(text: string): boolean {
  return isCall(text, "cmyk", [percent, percent, percent, percent]);
}

/** A colour in any of the notations above. */
export function isColor(text: string): boolean {
  return hexColor.test(text) || isRgb(text) || isRgba(text) || isHsl(text) || isHsla(text) || isCmyk(text);
}
