// What the page and its worker say to each other. The worker does one job at a time, in order.
import type { Units } from "../common/numbers.js";
import type { Lang } from "../common/text.js";
import type { CalculatorName } from "./forms.js";
import type { PageSettings } from "./parts.js";

export interface ChosenFile {
  path: string;
  content: Blob;
  /** It came with a folder. */
  wasFound: boolean;
}

export type SavedFormat = "html" | "csv" | "pdf";

/** What is being done, to which file. */
export interface Step {
  stage: "checking" | "drawing" | "saving";
  path: string;
}

export interface Progress extends Step {
  done: number;
  total: number;
}

export interface Checked {
  /** The report's markup. */
  body: string;
  formats: SavedFormat[];
}

export type Calculated = { markup: string } | { parameter?: string; refusal: string };

export interface Jobs {
  /** Gives only notices where no drawing is among the files. */
  check(request: {
    files: ChosenFile[];
    lang: Lang;
    together: boolean;
    /** What took too long, and is not tried again. */
    givenUp: Step[];
    settings: PageSettings;
  }): Promise<Checked | { notices: readonly string[] }>;
  /** Writes a report of the last check. */
  save(format: SavedFormat): Promise<Blob>;
  calculate(request: {
    name: CalculatorName;
    values: Record<string, string>;
    units: Units;
    lang: Lang;
  }): Promise<Calculated>;
}

export type RequestOf<J extends keyof Jobs> = Parameters<Jobs[J]>[0];
export type ResultOf<J extends keyof Jobs> = Awaited<ReturnType<Jobs[J]>>;

export type Order = { [J in keyof Jobs]: { job: J; request: RequestOf<J> } }[keyof Jobs];
export type Answer = { progress: Progress } | { result: unknown } | { failure: string };
