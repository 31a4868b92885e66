// The calculators' half of the page. The answer follows the form as it is filled in.
import type { Lang } from "../../common/text.js";
import { all, around, one } from "../../reports/html/browser/dom.js";
import { html } from "../../reports/html/markup.js";
import { type CalculatorName, FORMS, fieldsOf } from "../forms.js";
import { PAGE_LABELS } from "../labels.js";
import type { Calculated } from "../messages.js";
import { calculatorMarkup } from "./calculator-markup.js";
import { Core } from "./core.js";

type Values = Readonly<Record<string, string>>;
type Control = HTMLInputElement | HTMLSelectElement;

/** A value that is still being typed is not refused. */
const TYPING_MS = 250;

export class Calculators {
  /** A worker of their own, so that they answer while drawings are checked. */
  private readonly core = new Core();
  private readonly values = new Map<CalculatorName, Values>();
  private name: CalculatorName = "taper-pin";
  private lang: Lang = "en";
  private typing = 0;
  private edition = 0;

  constructor(private readonly root: HTMLElement) {
    root.addEventListener("submit", (event) => event.preventDefault());
    root.addEventListener("input", () => this.onInput());
    root.addEventListener("click", (event) => this.onClick(event));
  }

  speak(lang: Lang): void {
    this.lang = lang;
    this.root.innerHTML = calculatorMarkup(this.name, lang).source;
    this.fill(this.values.get(this.name) ?? {});
  }

  private get controls(): Control[] {
    return all<Control>(this.root, "form [name]");
  }

  private onClick(event: Event): void {
    const { calculator, do: command } = around(event, "button")?.dataset ?? {};
    if (command === "example") this.fill(FORMS[this.name].example);
    if (command === "clear") this.fill({});
    if (!calculator) return;
    this.name = calculator as CalculatorName;
    this.speak(this.lang);
    one(this.root, `[data-calculator="${calculator}"]`).focus();
  }

  private onInput(): void {
    const filled = this.controls.map(({ name, value }) => [name, value.trim()]).filter(([, value]) => value);
    this.values.set(this.name, Object.fromEntries(filled));
    this.outdate();
    this.typing = window.setTimeout(() => this.calculate(), TYPING_MS);
  }

  private fill(values: Values): void {
    this.values.set(this.name, values);
    for (const control of this.controls) {
      control.value = { units: "mm", ...values }[control.name] ?? "";
      if (control.value) control.closest("details")?.setAttribute("open", "");
    }
    this.outdate();
    this.calculate();
  }

  /** A callout for other values must not be copied, so the old answer is disabled until the new one comes. */
  private outdate(): void {
    clearTimeout(this.typing);
    this.edition++;
    one(this.root, ".answer").inert = true;
  }

  private async calculate(): Promise<void> {
    const { name, lang, edition } = this;
    const { units, ...values } = this.values.get(name) ?? {};
    const request = { name, values, lang, units: units === "in" ? ("in" as const) : ("mm" as const) };
    const answer =
      Object.keys(values).length === 0
        ? { refusal: PAGE_LABELS.fillIn[lang] }
        : await this.core
            .ask("calculate", request)
            .catch(({ message }: Error) => ({ refusal: `${PAGE_LABELS.failed[lang]} ${message}` }));
    if (edition === this.edition) this.show(answer);
  }

  private show(answer: Calculated): void {
    const { parameter, refusal } = "refusal" in answer ? answer : { parameter: undefined, refusal: "" };
    for (const control of all<Control>(this.root, ".field [name]")) {
      // An empty field is only asked for, beside the form.
      const isWrong = control.name === parameter && control.value !== "";
      control.setAttribute("aria-invalid", String(isWrong));
      one(this.root, `#refusal-${control.name}`).textContent = isWrong ? refusal : "";
      if (control.name === parameter) control.closest("details")?.setAttribute("open", "");
    }
    const field = fieldsOf(FORMS[this.name])[parameter ?? ""]?.label[this.lang];
    const pending = html`<p class="pending">${field && html`<b>${field}:</b> `}${refusal}</p>`;
    Object.assign(one(this.root, ".answer"), {
      innerHTML: "markup" in answer ? answer.markup : pending.source,
      inert: false,
    });
  }
}
