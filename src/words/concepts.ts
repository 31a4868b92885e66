/**
 * What a word can mean to drawlint. A language's table gives its words for each meaning, separated by commas.
 * `*` stands for any letters, so `штифт*` covers every case and number, and `*stift` covers compounds.
 */
export type Concept =
  // Taper pins
  | "pin"
  | "tapered"
  /** A hole or a reamer that one word calls tapered. */
  | "taperedHole"
  /** What is tapered on a cylindrical pin too. */
  | "pinEnd"
  | "otherPin"
  | "hole"
  | "drill"
  | "ream"
  | "counterbore"
  | "blind"
  | "through"
  | "protrusion"
  | "runout"
  | "nut"
  | "removal"
  /** An order to take a part away, as against what the part is there to remove. */
  | "takeOff"
  | "spares"
  | "contactCheck"
  | "permanent"
  | "renew"
  /** It makes a figure a bound, not a dimension. */
  | "limit"
  // Fits
  | "interference"
  | "press"
  /** A hub that is heated and mounted is shrunk on. */
  | "heating"
  | "mounting"
  /** Said of a pin before how far it goes in. */
  | "driving"
  | "radial"
  | "axial"
  | "diametral"
  /** After a figure, it makes a ratio of it. */
  | "perLength"
  /** A shop's word for a small length, whose size is not certain. */
  | "fineUnit"
  | "travel"
  | "fit"
  // Cones
  | "taper"
  /** A word for "tapered" that is also the noun. */
  | "coneNoun"
  | "toolTaper"
  /** Said of a seat that is no cone. */
  | "straight"
  | "shaft"
  | "hub"
  | "wheel"
  | "large"
  | "small"
  | "slope"
  | "engagement"
  | "baseDistance"
  | "inspect"
  | "angle"
  // Rope clamps
  | "rope"
  | "clamp"
  | "finger"
  /** It is the clamp's pin only where the same words name the clamp. */
  | "axle"
  | "bushing"
  | "outer"
  | "face"
  | "surface"
  | "tension"
  | "leverArm"
  // Parts and surfaces whose values are not a pin's
  | "otherPart"
  | "remainder"
  /** It names a figure that no rule of a joint is about. */
  | "otherQuantity"
  /** After a figure, it shows that the figure is no length. */
  | "notLength"
  // Grammar
  | "and"
  | "sequel"
  | "subordinate"
  | "within"
  | "purpose"
  | "negation"
  | "cancelled"
  /** It sends the reader to a value that is not here. */
  | "elsewhere"
  | "revision"
  | "all"
  /** It points back to what was just named. */
  | "these"
  /** A word of a requirement that names nothing. */
  | "filler"
  /** Its full stop ends no sentence. */
  | "abbreviation"
  // Notation
  | "item"
  /** A word for an item that never ends a sentence. */
  | "itemLabel"
  /** Before an inch pin's number. */
  | "sizeNumber"
  | "pieces"
  | "crossReference"
  /** Before the number of another note. */
  | "noteWord"
  | "scale"
  | "diameter"
  | "depth"
  | "roughness"
  | "finishClass"
  | "generalTolerance"
  | "inMillimetres"
  | "inInches"
  // Headings of tables and title blocks
  | "positionColumn"
  | "nameColumn"
  | "markColumn"
  | "quantityColumn"
  | "standardColumn"
  | "sizeColumn"
  | "diameterColumn"
  | "lengthColumn"
  | "zoneColumn"
  | "characteristicColumn"
  | "requirementColumn"
  | "nominalColumn"
  | "upperColumn"
  | "lowerColumn"
  | "toleranceColumn"
  | "unitColumn"
  | "remarkColumn"
  | "numberLabel"
  | "titleLabel"
  | "massLabel"
  | "totalLabel"
  // Title blocks, parts lists and notes on a sheet
  /** Stands for the drawing's number where the block has none of its own. */
  | "partNumberLabel"
  | "revisionLabel"
  | "materialLabel"
  | "scaleLabel"
  /** Heads the boxes for the stage of design, around which ESKD and GB place their unlabelled fields. */
  | "stageLabel"
  /** The other printed words of a title block, by which it is found. */
  | "blockLabel"
  /** Names the drawing's owner, which is printed as large as its title. */
  | "organisation"
  /** Printed under the title, in the same cell. */
  | "documentKind"
  // Tables
  /** Anywhere in the heading of a column that may hold a tolerance class. */
  | "classHeading"
  | "toleranceHeading"
  /** Headings of the columns that a table of joints keeps for its owner. */
  | "bookkeepingColumn"
  | "microns"
  | "centimetres"
  /** What a row of units may hold, besides the units of length. */
  | "otherUnit"
  /** The row of a GOST parts list that names its own drawing. */
  | "assemblyDrawing"
  /** Above a parts list, labels the number of what it lists. */
  | "assemblyLabel"
  // The whole drawing
  | "anyTolerance"
  | "unstated"
  /** Sizes that have no tolerance of their own. */
  | "freeSize"
  | "anySize"
  /** A general tolerance's class, in words. */
  | "toleranceGrade"
  | "geometricTolerance"
  /** The code after a drawing's number. */
  | "assemblyCode"
  | "assemblyPrefix"
  /** Headings that only the drawing of a whole product has. */
  | "productHeading"
  /** What a title block's cell says until it is filled in: its own name, or a new document's. */
  | "templateText"
  /** How a template asks for a text: "Enter title here". */
  | "prompt"
  /** After these, the 2 of "M8×2" is a count. */
  | "counted"
  /** Parts that are named by a thread's size and their own thickness. */
  | "flatPart"
  | "standardPart"
  | "accuracyClass"
  | "materialName"
  // Names of CAD blocks
  /** In the name of a block or an attribute, where words are often run together. */
  | "roughnessBlock"
  // What a fix must not change
  /** What a footnote says of the sizes that carry its asterisk. */
  | "forReference"
  /** Words that make the figure beside them a bound or an estimate, and not the value itself. */
  | "figureQualifier"
  // Units and drawings' numbers
  | "dimensions"
  | "millimetres"
  | "inches"
  | "someDimensions"
  | "documentSuffix";

export type WordTable = Readonly<Record<Concept, string>>;

export type Language = "en" | "uk" | "ru" | "de" | "zh";
