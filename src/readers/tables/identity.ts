// The number and the title of the drawing that a table belongs to.
import { drawingNumberIn } from "../../callouts/drawing-number.js";
import type { DrawingInfo } from "../../common/drawing.js";
import { cellAt, columnsOf, type Row } from "../../layout/grid.js";
import { type Concept, isLabel, mentions } from "../../words/index.js";

export type Identity = Pick<DrawingInfo, "number" | "title">;

/** The value after one of those labels, in the label's own cell after a colon, or in the next cell. */
function labelled(rows: readonly Row[], ...labels: Concept[]): string[] {
  return rows.flatMap((row) =>
    row.flatMap(({ text }, index) => {
      const [label = "", ...rest] = text.split(/[:：]/);
      if (!labels.some((concept) => isLabel(label, concept))) return [];
      return rest.join(":").trim() || row[index + 1]?.text || [];
    }),
  );
}

/** A GOST parts list names its assembly drawing in a row of its own. */
function assemblyDrawingIn(headings: Row, body: readonly Row[]): string | undefined {
  const { name, mark } = columnsOf(headings);
  return cellAt(body.find((row) => mentions(cellAt(row, name)?.text ?? "", "assemblyDrawing")) ?? [], mark)?.text;
}

export function identityOf(above: readonly Row[], headings: Row, body: readonly Row[]): Identity {
  const hasFigure = (text: string) => /\d/.test(text);
  // A line such as "sep=;" is meant for the spreadsheet program.
  const texts = above.flatMap((row) => row.map(({ text }) => text)).filter((text) => !/^sep=/i.test(text));
  const named = labelled(above, "numberLabel", "assemblyLabel").find(hasFigure);
  return {
    number:
      (named && (drawingNumberIn(named) ?? named)) ??
      assemblyDrawingIn(headings, body) ??
      texts.map(drawingNumberIn).find(Boolean),
    title: labelled(above, "titleLabel")[0] ?? texts[0],
  };
}
