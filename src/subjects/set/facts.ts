import { writeDeviations } from "../../callouts/write.js";
import { type Lang, type Text, t } from "../../common/text.js";
import { printableLimits } from "../../standards/iso286.js";
import type { Diameter } from "../digest.js";
import type { Facts } from "../facts.js";
import { sheetFact } from "../sheet-fact.js";

/** A part's diameter, and the only fit or class of that size on its assembly's drawing. */
export interface Mating {
  diameter: Diameter;
  fit: Diameter;
  assemblyPath: string;
  /** Why either drawing may have another diameter of this size, which was not read. */
  partial?: Text;
}

export function matchesFit({ diameter: { zones, rounding }, fit }: Mating): boolean {
  const allowed = fit.zones.flatMap(({ name = "" }) => printableLimits(name, fit.nominal));
  const isSame = (a: number, b: number) => Math.abs(a - b) <= rounding + 1e-9;
  return zones.some((zone) =>
    allowed.some(({ upper, lower }) => isSame(upper, zone.upper) && isSame(lower, zone.lower)),
  );
}

function assemblyPlace({ assemblyPath, fit: { place } }: Mating, lang: Lang): string {
  return place.where ? `${assemblyPath}, ${place.where[lang]}` : `${assemblyPath}:${place.line}:${place.column}`;
}

function whyUncertain({ diameter, fit, partial }: Mating): Text | undefined {
  return (
    partial &&
    t(
      `${diameter.text} is not the assembly's ${fit.text}, but ${partial.en}`,
      `${diameter.text} не відповідає посадці ${fit.text}, але ${partial.uk}`,
    )
  );
}

const setFact = sheetFact<Mating>;

export const SET_FACTS: Facts<Mating> = {
  nominal: setFact("length", "The diameter", "Діаметр", (m) => m.fit.nominal),
  matchesFit: setFact(
    "flag",
    "The part's limits are those of one side of the assembly's fit",
    "Межі деталі відповідають одному з полів допуску посадки",
    (m) => matchesFit(m) || (m.partial ? undefined : false),
    { inWords: t("both drawings in full", "обидва кресленики повністю"), whyUnknown: whyUncertain },
  ),
  fit: setFact("quote", "The fit on the assembly's drawing", "Посадка на складальному кресленику", (m) => m.fit.text),
  fitLimits: setFact("callout", "The deviations of its classes", "Відхилення її полів допуску", ({ fit }) =>
    fit.zones.map((zone) => `${zone.name} (${writeDeviations(zone, "mm")})`).join("; "),
  ),
  assemblyPlace: setFact("phrase", "Where it stands", "Де вона стоїть", (m) =>
    t(assemblyPlace(m, "en"), assemblyPlace(m, "uk")),
  ),
};
