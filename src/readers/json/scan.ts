// Quick passes over JSON text that build no values.
import { limitOf, MAX_DEPTH, MAX_TEXT, TooMany, tooDeep, tooLong } from "../../common/limits.js";
import { positionAt } from "../source-text.js";

const QUOTE = 34;
const BACKSLASH = 92;
const COLON = 58;
const COMMA = 44;
const SLASH = 47;
// Setting bit 32 turns a square bracket into a brace.
const OPENING = 123;
const CLOSING = 125;

function stringEnd(text: string, start: number): number {
  let end = text.indexOf('"', start + 1);
  while (end > 0 && text.charCodeAt(end - 1) === BACKSLASH) {
    let backslashes = 1;
    while (text.charCodeAt(end - 1 - backslashes) === BACKSLASH) backslashes++;
    if (backslashes % 2 === 0) break;
    end = text.indexOf('"', end + 1);
  }
  if (end < 0) return text.length;
  if (end - start - 1 > MAX_TEXT) {
    const unescaped =
      end - start > 6 * MAX_TEXT + 1 ? undefined : text.slice(start + 1, end).replace(/\\(?:u.{4}|.)/g, "_");
    if (!unescaped || unescaped.length > MAX_TEXT) throw tooLong(positionAt(text, start));
  }
  return end;
}

function commentEnd(text: string, start: number): number {
  if (text[start + 1] !== "/" && text[start + 1] !== "*") return start;
  const closing = text[start + 1] === "*" ? /\*\/|$/g : /[\r\n]|$/g;
  closing.lastIndex = start + 2;
  closing.test(text);
  return closing.lastIndex - 1;
}

/** Counts the keys, and refuses what is past the limits before anything is built from it. */
export function survey(text: string): number {
  let keys = 0;
  let depth = 0;
  // Each value but the root follows a comma or an opening bracket.
  let room = limitOf("jsonValues");
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === QUOTE) at = stringEnd(text, at);
    else if (code === COLON) keys++;
    else if (code === SLASH) at = commentEnd(text, at);
    else if ((code | 32) === CLOSING) depth = Math.max(0, depth - 1);
    else if (code === COMMA || (code | 32) === OPENING) {
      if (code !== COMMA && ++depth > MAX_DEPTH) throw tooDeep(positionAt(text, at));
      if (--room < 0) throw new TooMany("jsonValues", positionAt(text, at));
    }
  }
  return keys;
}

export interface Span {
  start: number;
  end: number;
  /** The member's key, where it has one. */
  key?: Span;
}

/** The members of the object or list that opens at an offset of well-formed text. Offset −1 gives the root as member 0. */
export function membersAt(text: string, opening: number): Map<string | number, Span> {
  const members = new Map<string | number, Span>();
  let member: Span | undefined;
  let key: Span | undefined;
  const finish = () => {
    if (member) members.set(key ? JSON.parse(text.slice(key.start, key.end)) : members.size, { ...member, key });
    member = key = undefined;
  };
  for (let at = opening + 1, depth = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code <= 32) continue;
    if (code === SLASH) at = commentEnd(text, at);
    else if (depth === 0 && code === COMMA) finish();
    else if (depth === 0 && code === COLON) [key, member] = [member, undefined];
    else if ((code | 32) === CLOSING && --depth < 0) break;
    else {
      member ??= { start: at, end: at };
      if (code === QUOTE) at = stringEnd(text, at);
      else if ((code | 32) === OPENING) depth++;
      member.end = at + 1;
    }
  }
  finish();
  return members;
}
