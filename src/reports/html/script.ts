/** The page's filters and copy buttons. Without it the page still shows everything. */
export const SCRIPT = `
const byId = (id) => document.getElementById(id);
const all = (root, selector) => [...root.querySelectorAll(selector)];
const drawings = all(document, ".drawing");

function filter() {
  const [severity, rule, drawing] = ["severity", "rule", "drawing"].map((name) => byId("filter-" + name).value);
  const narrows = Boolean(severity || rule);
  const hasShown = (root) => all(root, ".finding").some((finding) => !finding.hidden);
  let shown = 0;
  let total = 0;
  for (const section of drawings) {
    const isChosen = !drawing || section.dataset.drawing === drawing;
    for (const finding of all(section, ".finding")) {
      const matches = (!severity || finding.dataset.severity === severity) && (!rule || finding.dataset.rule === rule);
      finding.toggleAttribute("hidden", !matches);
      total++;
      if (matches && isChosen) shown++;
    }
    for (const joint of all(section, ".joint")) joint.toggleAttribute("hidden", narrows && !hasShown(joint));
    section.toggleAttribute("hidden", !isChosen || (narrows && !hasShown(section)));
  }
  byId("shown").textContent = shown + " / " + total;
  byId("filtered").hidden = !(narrows || drawing);
}

async function copy(button) {
  const code = button.previousElementSibling;
  const isCopied = await navigator.clipboard?.writeText(code.textContent).then(() => true, () => false);
  if (!isCopied) {
    getSelection().selectAllChildren(code);
    if (!document.execCommand("copy")) return;
  }
  const label = (button.dataset.label ??= button.textContent);
  button.textContent = document.body.dataset.copied;
  setTimeout(() => { button.textContent = label; }, 1500);
}

byId("filters").addEventListener("change", filter);
document.addEventListener("click", ({ target }) => {
  if (target.matches(".copy")) copy(target);
  if (target.matches("#first a")) {
    byId("filters").reset();
    filter();
  }
});

let openedForPrint = [];
addEventListener("beforeprint", () => {
  openedForPrint = all(document, "details:not([open])");
  for (const details of openedForPrint) details.open = true;
});
addEventListener("afterprint", () => {
  for (const details of openedForPrint) details.open = false;
});
filter();
`;
