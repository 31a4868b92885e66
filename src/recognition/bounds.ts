// How far recognition looks: along a sentence, and into a crowd.

/** How many words may stand between two things that belong together. A figure counts as a word. */
export const Reach = {
  /** "pin hole" */
  adjacent: 0,
  /** One adjective or abbreviation: "for taper pins". */
  modifier: 1,
  /** An article and an adjective: "in the upper cover". */
  phrase: 2,
  /** A verb's object: "drill both holes to Ø10". */
  object: 3,
  /** A noun with what it belongs to: "large end of the shaft, Ø40". */
  longPhrase: 4,
  /** A whole designation: "Kegelstift DIN 1 8x50 St entfällt". */
  designation: 5,
  /** From a quantity's name to its figure: "protrusion of the pins above the cover to be 22". */
  figure: 7,
  anywhere: Number.POSITIVE_INFINITY,
} as const;

/** No sentence has more of one kind of thing. Looking at no more keeps the work linear on a text that is no sentence. */
export const MOST_IN_A_SENTENCE = 30;

export const firstFew = <T>(items: readonly T[]): T[] => items.slice(0, MOST_IN_A_SENTENCE);

/** Among this many joints of one size a value is ambiguous whichever they are, so no more are looked at. */
export const MOST_ALIKE = 40;
