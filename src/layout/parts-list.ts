import { Cursor, unifySigns } from "../callouts/cursor.js";
import { standardsIn, takeStandard } from "../callouts/designation.js";
import { type Annotation, type Place, placeInText } from "../common/drawing.js";
import { withLatinTwins } from "../words/fold.js";
import { type Columns, cellAt, type Row } from "./grid.js";
import { NUMBERED_NOTE } from "./notation.js";

export interface PartRow {
  position?: string;
  quantity?: string;
  name: string;
  /** The other cells: designation, standard, material, remark. */
  details?: string;
  place(): Place;
  sheet?: string;
}

/** A list as it stands on one sheet. */
export interface FoundList {
  rows: PartRow[];
  /** It has the columns of a specification to GOST 2.106, which is a document of its own and runs over pages. */
  isGostForm: boolean;
}

/** In signs. A longer text is a note, which neither wraps nor heads other rows. */
const LONGEST_NAME = 300;

const startsWithStandard = (text: string): boolean => takeStandard(new Cursor(unifySigns(text))) !== undefined;
const startsWithSize = (name: string): boolean => /^[ØMAB#]?\s?\d/.test(withLatinTwins(name.slice(0, 3)));
const goesOn = (name: string): boolean => /^\p{Ll}/u.test(name) || startsWithStandard(name);

/** Joins the lines of a name that wraps on to rows without an item number. */
function unwrap(rows: readonly PartRow[]): PartRow[] {
  const joined: PartRow[] = [];
  for (const row of rows) {
    const last = joined.at(-1);
    const lacksStandard = last !== undefined && last.name.length < LONGEST_NAME && standardsIn(last.name).length === 0;
    if (last && lacksStandard && !row.position && goesOn(row.name)) {
      joined[joined.length - 1] = {
        ...last,
        name: `${last.name} ${row.name}`,
        quantity: last.quantity ?? row.quantity,
      };
    } else if (row.name || row.details) {
      joined.push(row);
    }
  }
  return joined;
}

/** A parts list's rows as annotations. A heading such as "Штифти ГОСТ 3129-70" is carried into the bare sizes below it. */
export function partsList(rows: readonly PartRow[]): Annotation[] {
  const lines = unwrap(rows);
  const annotations: Annotation[] = [];
  let heading: string | undefined;
  for (const [index, { position, quantity, name, details, place, sheet }] of lines.entries()) {
    const isNote = !position && !quantity && NUMBERED_NOTE.test(name);
    if (isNote || !startsWithSize(name)) {
      const next = lines[index + 1];
      const heads =
        !isNote &&
        !position &&
        !quantity &&
        name.length < LONGEST_NAME &&
        next &&
        startsWithSize(next.name) &&
        !NUMBERED_NOTE.test(next.name);
      heading = heads ? name : undefined;
      if (heads) continue;
    }
    const text = [heading, name, details].filter(Boolean).join(" ");
    annotations.push({
      text,
      kind: isNote ? "note" : position || quantity || heading ? "item" : "text",
      position,
      quantity: Number.parseFloat(quantity ?? "") || undefined,
      sheet,
      locate: (fragment) => placeInText(text, fragment, place()),
    });
  }
  return annotations;
}

export function partRow(row: Row, columns: Columns): PartRow | undefined {
  const [first] = row;
  if (!first) return undefined;
  const text = (column: number | undefined) => cellAt(row, column)?.text.replace(/\s+/g, " ");
  const position = /^(\d{1,4})(?:[.,]0*)?$|^\S{1,8}$/.exec(text(columns.position) ?? "");
  // A note below the table sits in whichever column comes first.
  if (row.length === 1 && !position) return { name: first.text, place: first.place };
  const named = cellAt(row, columns.name) ?? cellAt(row, columns.mark);
  const known = new Set(Object.values(columns));
  // A size or a standard counts under any heading.
  const unlabelled = row
    .filter(
      (cell) =>
        !known.has(cell.column) && (/\d\s?[x×X]\s?\d/.test(withLatinTwins(cell.text)) || startsWithStandard(cell.text)),
    )
    .map((cell) => cell.column);
  const size =
    text(columns.diameter) &&
    `Ø${[text(columns.diameter), text(columns.length)].filter(Boolean).join("×").replace(/^Ø/, "")}`;
  const details = [
    size,
    ...[columns.size, columns.standard, columns.mark, ...unlabelled, columns.remark]
      .filter((column) => column !== named?.column)
      .map(text),
  ];
  return {
    position: position?.[1] ?? position?.[0],
    quantity: text(columns.quantity),
    name: text(named?.column) ?? "",
    details: details.filter(Boolean).join(" "),
    place: (named ?? first).place,
  };
}
