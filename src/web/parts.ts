// What the page carries besides its script, and how it is put into one file.
import type { Lang } from "../common/text.js";
import type { Level, RuleFile } from "../engine/rule.js";
import type { Setting } from "../engine/rule-set.js";
import type { WaiverEntry } from "../engine/waivers.js";
import type { Assets } from "../reports/html/document.js";

/** Globs as the sources of regular expressions, since the page has no glob library. */
export type PathPatterns = readonly string[];

/** A configuration as data. */
export interface PageSettings {
  /** Absent where the reader's browser decides. */
  lang?: Lang;
  ownRules: readonly { id: string; file: RuleFile }[];
  settings: readonly Setting[];
  overrides: readonly { files: readonly string[]; rules: Readonly<Record<string, Level>>; patterns: PathPatterns }[];
  /** One without patterns holds for every file. */
  waivers: readonly (WaiverEntry & { patterns?: PathPatterns })[];
  ignored: PathPatterns;
}

export interface Payload {
  version: string;
  /** The checker's source. */
  worker: string;
  sample: { name: string; base64: string };
  licences: string;
}

/** dist/page.json, as the build writes it. */
export type BuiltPage = Assets & { payload: Payload };
