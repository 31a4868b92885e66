// What layout needs to know of a text's form to tell what belongs with what.

/** One deviation: signed, or a bare zero. An angle's has its unit. */
export const DEVIATION = /^\s*(?:[+\-−–±]\s?\d*[.,]?\d+|0?[.,]0+|0)[°'"′″]?\s*$/;
export const SIGNED = /^\s*[+\-−–±]/;
export const FIGURE = /^\d*[.,]?\d+$/;
export const TOLERANCE_CLASS = /^\p{L}{1,2}\d{1,2}$/u;

export const NUMBERED_NOTE = /^\s*\d{1,2}\s?[.)、．](?!\d)\s*\S/;
/** A note's number that stands apart from its text. */
export const LIST_NUMBER = /^\s*\d{1,2}\s?[.)、．]\s*$/;

export const hasWords = (text: string): boolean => /\p{L}{3}|\p{sc=Han}{2}/u.test(text);
export const isWholeNumber = (text: string): boolean => /^\s*\d{1,4}\s*$/.test(text);

/** A text on one line. Chinese is spaced out to fill a cell, and has no gaps of its own. */
export const inOneLine = (text: string): string =>
  text
    .replace(/\s+/g, " ")
    .replace(/(?<=\p{sc=Han}) (?=\p{sc=Han})/gu, "")
    .trim();
