// The script of a saved HTML report.
import { enableCopyButtons } from "./copy.js";
import { one } from "./dom.js";
import { unfoldForPrint } from "./print.js";
import { enableReport } from "./report.js";

enableCopyButtons();
unfoldForPrint();
enableReport(one(document, ".report"));
