// What is kept of a drawing to compare it with others. Plain data, since it crosses threads and is cached.
import type { Place } from "../common/drawing.js";
import type { Text } from "../common/text.js";

/** The limits that a callout gives one part, as deviations in mm. */
export interface Zone {
  upper: number;
  lower: number;
  /** Its ISO 286 class, where it is given by one. */
  name?: string;
}

/** A toleranced diameter: a fit has two zones, any other callout one. */
export interface Diameter {
  text: string;
  nominal: number;
  zones: Zone[];
  /** How far its printed deviations may be off by rounding, mm. */
  rounding: number;
  place: Place;
}

export interface Digest {
  path: string;
  isAssembly: boolean;
  number?: string;
  title?: string;
  /** The texts of its parts list's rows. */
  rows: string[];
  diameters: Diameter[];
  /** Why it may have more of them than were read. */
  partial?: Text;
}
