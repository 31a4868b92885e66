import { all, around, one } from "./dom.js";
import { enableFilters } from "./filters.js";
import { Viewer } from "./viewer.js";

/** Brings a report's markup to life. Without this it still shows everything but the further sheets. */
export function enableReport(report: HTMLElement): void {
  enableFilters(report);
  const viewers = new Map<Element | null, Viewer>(all(report, ".review").map((review) => [review, new Viewer(review)]));
  report.addEventListener("click", (event) => {
    const link = around<HTMLAnchorElement>(event, "#first a");
    const entry = link && one(report, link.hash);
    if (entry) viewers.get(entry.closest(".review"))?.zoomTo(entry);
  });
}
