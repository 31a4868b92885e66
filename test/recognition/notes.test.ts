import { expect, test } from "vitest";
import { annotationToStatements, isRevisionNote } from "../../src/recognition/notes.js";

const statementsOf = (text, kind = undefined) => annotationToStatements({ text, kind }, "mm");
const clausesOf = (text, kind = undefined) =>
  statementsOf(text, kind).flatMap((one) => one.clauses.map((clause) => one.textAt(clause).trim()));

test.each([
  ["numbers on new lines", "NOTES\n1. Deburr.\n2) Paint.", ["NOTES", "Deburr.", "Paint."]],
  ["a number after a sentence", "1. Deburr. 2. Paint.", ["Deburr.", "Paint."]],
  ["a figure at a line's start is no number", "Interference\n0.015 mm", ["Interference\n0.015 mm"]],
  ["an item's number wrapped to a new line", "1. Fit pins item\n7. Then paint.", ["Fit pins item 7. Then paint."]],
  ["an item's number that ends a sentence", "1. Під поз. 9. Далі.", ["Під поз. 9. Далі."]],
  ["a hyphenated word", "1. Встановити штиф-\nти.", ["Встановити штифти."]],
  ["Chinese numbers, and a word wrapped with no gap", "1、圆锥\n销配作；2、去毛刺", ["圆锥销配作；", "去毛刺"]],
])("notes: %s", (_, text, expected) => {
  expect(statementsOf(text).map((one) => one.text.trim())).toEqual(expected);
});

test.each([
  ["commas and conjunctions part them", "Drill Ø8, ream and deburr", ["Drill Ø8,", "ream", "and deburr"]],
  ["a decimal comma does not, even in a figure that is not read", "натяг 0,0012d", ["натяг 0,0012d"]],
  ["a list of items is one value", "Pins items 3 and 4", ["Pins items 3 and 4"]],
  ["an abbreviation's full stop ends nothing", "2 отв. Ra 3,2", ["2 отв. Ra 3,2"]],
  ["a line that ends in a preposition goes on", "REAM FOR\nTAPER PIN", ["REAM FOR\nTAPER PIN"]],
  ["any other line before a capital ends", "REAM\nTAPER PIN", ["REAM", "TAPER PIN"]],
])("clauses: %s", (_, text, expected) => expect(clausesOf(text)).toEqual(expected));

test("a row is one clause", () => expect(clausesOf("PIN, TAPER, #7", "item")).toEqual(["PIN, TAPER, #7"]));

test("a revision note is one line that begins with its word", () => {
  const texts = ["REV B: Ra 1.6 was Ra 3.2", "Ream Ra 1.6, see rev B", "REV B\nReam Ra 1.6"];
  expect(texts.map((text) => isRevisionNote(statementsOf(text)[0]))).toEqual([true, false, false]);
});
