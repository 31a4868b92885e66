const STYLES = { error: "1;31", warning: "1;33", info: "1;36", bold: "1", dim: "2", help: "1;32" };

export type Paint = (style: keyof typeof STYLES, text: string) => string;

export const painter =
  (colour: boolean): Paint =>
  (style, text) =>
    colour ? `\x1b[${STYLES[style]}m${text}\x1b[0m` : text;
