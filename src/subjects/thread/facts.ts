import { pitchesOf } from "../../standards/thread-pitches.js";
import type { Facts } from "../facts.js";
import { sheetFact } from "../sheet-fact.js";

/** A metric thread that is drawn with its pitch or its class. */
export interface ThreadCallout {
  drawn: string;
  diameter: number;
  pitch?: number;
  /** In Latin letters; they end the callout. */
  classes: string;
}

const LETTER_FIRST = /(?<!\d)([A-Za-z])(\d)/g;
const inThreadOrder = (classes: string): string => classes.replace(LETTER_FIRST, "$2$1");

const hasUnknownPitch = ({ diameter, pitch }: ThreadCallout): boolean =>
  pitch !== undefined && pitchesOf(diameter)?.includes(pitch) === false;

/** The listed pitches on either side of the drawn one. */
function nearestThreads({ diameter, pitch = 0 }: ThreadCallout): string | undefined {
  const pitches = pitchesOf(diameter) ?? [];
  const nearest = [pitches.findLast((one) => one < pitch), pitches.find((one) => one > pitch)];
  return nearest.flatMap((one) => (one ? `M${diameter}×${one}` : [])).join("; ") || undefined;
}

const threadFact = sheetFact<ThreadCallout>;

export const THREAD_FACTS: Facts<ThreadCallout> = {
  diameter: threadFact("length", "Nominal diameter", "Номінальний діаметр", (m) => m.diameter),
  hasPitch: threadFact("flag", "Its pitch is drawn", "Крок вказано", (m) => m.pitch !== undefined),
  pitch: threadFact("length", "That pitch", "Крок", (m) => m.pitch),
  classes: threadFact("word", "Its class or fit, or an empty text", "Поле допуску чи посадка", (m) => m.classes),
  hasUnknownPitch: threadFact(
    "flag",
    "The tables have its diameter, but not with that pitch",
    "Для цього діаметра в таблицях немає такого кроку",
    hasUnknownPitch,
  ),
  nearestThreads: threadFact("callout", "The nearest threads in the tables", "Найближчі нарізі", nearestThreads),
  hasFitClass: threadFact(
    "flag",
    "Its class is written letter first, as a smooth fit's",
    "Поле допуску записано як для гладкої посадки",
    (m) => inThreadOrder(m.classes) !== m.classes,
  ),
  withThreadClass: threadFact(
    "quote",
    "The callout with the grade first",
    "Позначення зі ступенем точності перед літерою",
    ({ drawn, classes }) => drawn.slice(0, drawn.length - classes.length) + inThreadOrder(classes),
  ),
};
