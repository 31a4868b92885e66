import type { Lang } from "../common/text.js";
import type { FileResult } from "./results.js";
import type { RuleSet } from "./rule-set.js";

export interface Input {
  path: string;
  /** Tells one file from another, however their paths are spelt. */
  key: string;
  /** It was found in a folder or by a glob, so it is passed over if it is no drawing. */
  wasFound?: boolean;
  read(): Uint8Array;
}

export interface RunOptions {
  lang: Lang;
  detailed: boolean;
  together?: boolean;
  rulesFor(path: string): RuleSet;
  /** The input that a drawing file names under "sources". */
  source(of: Input, relativePath: string): Input;
  hash?(bytes: Uint8Array): string;
  /** Gather where the checked texts stand, for a report that draws the sheets. */
  tinted?: boolean;
  onProgress?(done: number): void;
  /** Checks one drawing's files in place of `checkGroup`: on another thread, say, or from a cache. */
  delegate?(group: readonly Input[]): Promise<Outcome>;
  /** How many drawings may be with the delegate at once. */
  lanes?: number;
}

/** What came of checking the files of one drawing. It is plain data, so that it can cross threads and be stored. */
export interface Outcome {
  /** None for a file that is no drawing; several where some of the files could not be read. */
  results: FileResult[];
  /** The files that a drawing file pulled in, which are not checked again alone. */
  sources: { key: string; path: string }[];
}
