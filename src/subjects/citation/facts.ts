import { type Citation, citationsIn, datedName, isCitationOf } from "../../callouts/citation.js";
import { groupBy, once } from "../../common/collections.js";
import { type Text, t } from "../../common/text.js";
import { type Region, SUPERSEDED } from "../../standards/superseded.js";
import type { Facts } from "../facts.js";
import { sheetFact } from "../sheet-fact.js";
import { isOnGeneralTolerances, meantStandard, withMeantNumber } from "./slips.js";

export interface CitationModel {
  citation: Citation;
  /** The note or row that holds it. */
  text: string;
}

const WHERE: Readonly<Record<Region, Text>> = {
  international: t("by ISO", "в ISO"),
  Germany: t("in Germany", "у Німеччині"),
  Russia: t("in Russia; other countries may keep it in force", "у Росії; в інших країнах він може бути чинним"),
};

const withdrawals = once(() =>
  groupBy(
    (Object.keys(SUPERSEDED) as Region[]).flatMap((region) =>
      SUPERSEDED[region].flatMap(([name, successor]) => citationsIn(name).map((old) => ({ old, successor, region }))),
    ),
    ({ old }) => old.standard,
  ),
);

const successors = once(() =>
  Object.values(SUPERSEDED).flatMap((rows) => rows.flatMap(([, successor = ""]) => citationsIn(successor))),
);

const withdrawal = ({ citation }: CitationModel) =>
  withdrawals()
    .get(citation.standard)
    ?.find(({ old }) => isCitationOf(citation, old));

/** An undated citation means the latest edition. */
const isSuccessor = ({ citation }: CitationModel): boolean =>
  successors().some((one) => one.standard === citation.standard && (!citation.year || isCitationOf(citation, one)));

const meant = ({ citation, text }: CitationModel) => meantStandard(citation, text);

function corrected(model: CitationModel): string | undefined {
  const right = meant(model);
  return right && withMeantNumber(model.citation, right);
}

const citationFact = sheetFact<CitationModel>;

export const CITATION_FACTS: Facts<CitationModel> = {
  standard: citationFact(
    "word",
    "The standard without its year, in Latin letters: GOST 1050",
    "Стандарт без року",
    (m) => m.citation.standard,
  ),
  datedStandard: citationFact(
    "word",
    "The same with its part and year, where cited: GOST 1050-88, ISO 286-1:2010",
    "Стандарт із частиною та роком",
    (m) => datedName(m.citation),
  ),
  hasYear: citationFact("flag", "Its year is cited", "Вказано рік", (m) => m.citation.year !== undefined),
  isOnGeneralTolerances: citationFact("flag", "It is cited for tolerances", "На нього посилаються щодо допусків", (m) =>
    isOnGeneralTolerances(m.citation, m.text),
  ),
  isSlip: citationFact(
    "flag",
    "Its number is a slip for that of a standard on general tolerances",
    "Його номер є помилкою в номері стандарту на загальні допуски",
    (m) => meant(m) !== undefined,
  ),
  corrected: citationFact("quote", "The citation with that number", "Посилання з цим номером", corrected),
  isStatusKnown: citationFact(
    "flag",
    "It is listed, as withdrawn or as a successor",
    "Він є в переліку як скасований або як заміна",
    (m) => withdrawal(m) !== undefined || isSuccessor(m),
  ),
  isSuperseded: citationFact(
    "flag",
    "It is listed as withdrawn",
    "Він є в переліку скасованих",
    (m) => withdrawal(m) !== undefined,
  ),
  withdrawnWhere: citationFact("phrase", "Where it is withdrawn", "Де його скасовано", (m) => {
    const region = withdrawal(m)?.region;
    return region && WHERE[region];
  }),
  successor: citationFact("word", "What replaces it", "Що його замінює", (m) => withdrawal(m)?.successor),
};
