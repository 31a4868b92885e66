import { citationsIn, datedName } from "../../callouts/citation.js";
import type { Passage } from "../assembly.js";
import type { Facts } from "../facts.js";
import { sheetFact } from "../sheet-fact.js";

const rowFact = sheetFact<Passage>;
const firstCitation = ({ text, allTokens }: Passage) => citationsIn(text, allTokens)[0];

/** One row of a parts list. */
export const ROW_FACTS: Facts<Passage> = {
  text: rowFact("word", "Its name and other cells", "Найменування та інші графи", (row) => row.text.trim()),
  position: rowFact("word", "Its item number, or an empty text", "Позиція", (row) => row.annotation.position ?? ""),
  hasQuantity: rowFact("flag", "It has a quantity", "Кількість вказано", (row) => !!row.annotation.quantity),
  quantity: rowFact("number", "That quantity", "Кількість", (row) => row.annotation.quantity),
  standard: rowFact(
    "word",
    "The first standard that it cites, without the year, or an empty text",
    "Стандарт без року",
    (row) => firstCitation(row)?.standard ?? "",
  ),
  datedStandard: rowFact("word", "The same with its year, where cited", "Стандарт із роком", (row) => {
    const citation = firstCitation(row);
    return citation ? datedName(citation) : "";
  }),
  hasYear: rowFact("flag", "That year is cited", "Вказано рік", (row) => firstCitation(row)?.year !== undefined),
};
