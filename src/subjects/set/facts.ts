import { isHoleClass } from "../../callouts/tolerance-class.js";
import { writeDeviations } from "../../callouts/write.js";
import { type Lang, type Text, t } from "../../common/text.js";
import { printableLimits } from "../../standards/iso286.js";
import type { Diameter, Zone } from "../digest.js";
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

/** The side of the fit that is the part's, where the fit has only one or the part's own class tells which. */
function ownSide({ diameter: { zones }, fit }: Mating): Zone | undefined {
  const drawn = zones[0]?.name;
  if (fit.zones.length === 1) return fit.zones[0];
  return drawn ? fit.zones.find(({ name = "" }) => isHoleClass(name) === isHoleClass(drawn)) : undefined;
}

const withLimits = (zone: Zone): string => `${zone.name} (${writeDeviations(zone, "mm")})`;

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
    fit.zones.map(withLimits).join("; "),
  ),
  ownSide: setFact(
    "callout",
    "The part's side of it, where that is known",
    "Поле допуску деталі в цій посадці",
    (m) => {
      const side = ownSide(m);
      return side && `Ø${m.fit.nominal} ${withLimits(side)}`;
    },
  ),
  assemblyPlace: setFact("phrase", "Where it stands", "Де вона стоїть", (m) =>
    t(assemblyPlace(m, "en"), assemblyPlace(m, "uk")),
  ),
};
