import type { Annotation } from "../common/drawing.js";
import type { Units } from "../common/numbers.js";
import type { JointIds } from "../subjects/declared.js";
import type { Joint } from "../subjects/joint.js";
import { mentions } from "../words/index.js";
import { recogniseConeFits } from "./cone-fit/index.js";
import { Evidence } from "./evidence.js";
import { recogniseRopeClamps } from "./rope-clamp/index.js";
import { type Statement, statementsOf } from "./statement.js";
import { recogniseTaperPins } from "./taper-pin/index.js";

const RECOGNISERS = [recogniseTaperPins, recogniseConeFits, recogniseRopeClamps];

const GENERAL_TOLERANCE =
  /(?:ISO|ИСО|ГОСТ|GOST|DIN|EN|GB\/?T?) ?(?:2?2768|22081|30893|25670|7168|1804)(?!\d)|[IІ]T ?1\d ?\/? ?2|[HН]1[2-6] ?[,;] ?h1[2-6]/;

const statesGeneralTolerance = (text: string): boolean =>
  GENERAL_TOLERANCE.test(text) ||
  mentions(text, "generalTolerance") ||
  (/unless otherwise/i.test(text) && /tolerance|±/i.test(text));

/** A revision note tells what the drawing used to say. */
const isRevisionNote = (statement: Statement): boolean =>
  (statement.hits("revision")[0]?.start ?? 9) <= 1 &&
  !statement.isNumbered &&
  statement.text.length < 300 &&
  !statement.text.includes("\n");

export interface Sheet {
  annotations: readonly Annotation[];
  units: Units;
  title: string;
  hasGeneralTolerance: boolean;
}

export interface Recognised {
  statements: Statement[];
  notUnderstood: Pick<Statement, "annotation" | "text">[];
}

/** Completes the declared joints from the annotations, and adds the joints that only the annotations show. */
export function recognise(sheet: Sheet, joints: Joint[], ids: JointIds): Recognised {
  const statements = sheet.annotations.flatMap((annotation) => statementsOf(annotation, sheet.units));
  const evidence = new Evidence(
    statements.filter((statement) => !isRevisionNote(statement)),
    joints,
    sheet.units,
    sheet.title,
    ids,
  );
  const hasGeneralTolerance =
    sheet.hasGeneralTolerance || statements.some(({ text }) => text.length > 6 && statesGeneralTolerance(text));
  for (const recogniser of RECOGNISERS) {
    recogniser(evidence);
    evidence.settle();
  }
  for (const joint of joints) joint.hasGeneralTolerance = hasGeneralTolerance;
  return { statements, notUnderstood: statements.filter(({ annotation }) => annotation.isDoubtful) };
}
