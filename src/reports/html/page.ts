// One self-contained page: the verdict, what to mend first, each drawing, and the audit record.
import { REPORT_ASSETS } from "../../generated/report-assets.js";
import { verdictOf } from "../phrases.js";
import type { Run } from "../run.js";
import { auditSection } from "./audit.js";
import { htmlDocument } from "./document.js";
import { drawingSection } from "./drawings.js";
import type { ReportContext } from "./entries.js";
import { filters } from "./filters.js";
import { Gallery, type GalleryOptions } from "./gallery.js";
import { LABELS } from "./labels.js";
import { CloseUps } from "./marks.js";
import { html, type Markup } from "./markup.js";
import { drawingsTable, header, mendFirst } from "./overview.js";
import { HATCHES } from "./pin-section.js";

function contextOf({ lang, levels }: Run, gallery: Gallery): ReportContext {
  const ids = new Map<object, string>();
  const idOf = (entry: object) => {
    const id = ids.get(entry) ?? `entry-${ids.size + 1}`;
    ids.set(entry, id);
    return id;
  };
  const rules = new Map([...levels.keys()].map((rule) => [rule.id, rule]));
  return { lang, rules, gallery, closeUps: new CloseUps(), idOf };
}

/** The report without its document, as the page of `drawlint web` shows it too. */
export async function reportBody(run: Run, options?: GalleryOptions): Promise<Markup> {
  const gallery = await Gallery.of(run, options);
  const context = contextOf(run, gallery);
  const hasSheets = run.files.some((file) => gallery.sheetsOf(file).length > 0);
  // A single drawing's marked sheet is its own overview, and should be on the first screen.
  const overview = !(hasSheets && run.files.length === 1) && [mendFirst(run, context), drawingsTable(run)];
  return html`
    <div class="report${hasSheets && " with-sheets"}">
      ${HATCHES}${header(run)}${overview}${filters(run, context)}
      <main>${run.files.map((file, index) => drawingSection(file, index, context))}</main>
      ${auditSection(run)}
    </div>`;
}

export const reportDocument = (run: Run, body: Markup): string =>
  htmlDocument({ ...REPORT_ASSETS, lang: run.lang, title: `${LABELS.report[run.lang]}: ${verdictOf(run).text}`, body });

export const htmlReport = async (run: Run): Promise<string> => reportDocument(run, await reportBody(run));
