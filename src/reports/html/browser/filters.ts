import { all, around, one } from "./dom.js";

const hasShown = (root: Element): boolean => root.querySelector(".finding:not([hidden])") !== null;

function filterDrawing(drawing: HTMLElement, severity: string, rule: string): void {
  const hidden = new Set<string | undefined>();
  for (const finding of all(drawing, ".finding")) {
    const matches = (!severity || finding.dataset.severity === severity) && (!rule || finding.dataset.rule === rule);
    finding.toggleAttribute("hidden", !matches);
    if (!matches) hidden.add(finding.id);
  }
  for (const marker of all(drawing, ".marker")) marker.toggleAttribute("hidden", hidden.has(marker.dataset.entry));
  for (const joint of all(drawing, ".joint"))
    joint.toggleAttribute("hidden", Boolean(severity || rule) && !hasShown(joint));
}

function applyFilters(report: HTMLElement): void {
  const chosen = (name: string) => one<HTMLSelectElement>(report, `#filter-${name}`).value;
  const [severity, rule, index] = [chosen("severity"), chosen("rule"), chosen("drawing")];
  for (const drawing of all(report, ".drawing")) {
    filterDrawing(drawing, severity, rule);
    const isChosen = !index || drawing.dataset.drawing === index;
    drawing.toggleAttribute("hidden", !isChosen || (Boolean(severity || rule) && !hasShown(drawing)));
  }
  const shown = all(report, ".drawing:not([hidden]) .finding:not([hidden])");
  one(report, "#shown").textContent = `${shown.length} / ${all(report, ".finding").length}`;
  one(report, "#filtered").hidden = !(severity || rule || index);
}

export function enableFilters(report: HTMLElement): void {
  const form = one<HTMLFormElement>(report, "#filters");
  form.addEventListener("change", () => applyFilters(report));
  // A link from the overview must not lead to something hidden.
  report.addEventListener("click", (event) => {
    if (!around(event, "#first a, #drawings a")) return;
    form.reset();
    applyFilters(report);
  });
  applyFilters(report);
}
