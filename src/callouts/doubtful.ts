// Texts that could be read as a value, but not safely.

const MONTH =
  "(?:jan|feb|m[aä]r|mrz|apr|ma[iy]|jun|jul|aug|sep|o[ck]t|nov|de[cz]|янв|фев|мар|апр|ма[йя]|июн|июл|авг|сен|окт|ноя|дек|січ|лют|бер|кві|тра|чер|лип|сер|вер|жов|лис|гру)[a-zа-яі]{0,6}\\.?";

/** What a spreadsheet makes of `1.6`, `22.5` or `1:50` when it takes them for dates and times. */
export const SPREADSHEET_DATE = new RegExp(
  String.raw`^\s*(?:\d{4}-\d\d-\d\d|\d{1,2}([./])\d{1,2}\1(?:\d{4}|\d\d)\b|\d{1,2}:\d\d:\d\d|\d{1,2}:\d\d [AP]M|\d{1,2}[-. ]{1,2}${MONTH}(?:[-. ]\d{2,4})?\s*$|${MONTH}[-. ]\d{1,4}\s*$)`,
  "i",
);

/** `1,250`: a decimal comma, or a thousands separator. */
export const COMMA_BEFORE_THREE_DIGITS = /(?<![\d.,])[1-9]\d{0,2},\d{3}(?![\d.,])/;
