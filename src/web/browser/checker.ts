// The checking half of the page: files in, progress, the report, and saving it.
import type { Lang } from "../../common/text.js";
import { around, one } from "../../reports/html/browser/dom.js";
import { enableReport } from "../../reports/html/browser/report.js";
import { html } from "../../reports/html/markup.js";
import { PAGE_LABELS, PATIENCE_SECONDS } from "../labels.js";
import type { Checked, ChosenFile, Progress, SavedFormat, Step } from "../messages.js";
import { actions, PICKERS, welcome, working } from "./checker-markup.js";
import { Core } from "./core.js";
import { SETTINGS } from "./embedded.js";
import { download, pickedFiles, sampleFiles, withAdded } from "./files.js";

export class Checker {
  private readonly core = new Core((progress) => this.showProgress(progress));
  private readonly content: HTMLElement;
  private readonly status: HTMLElement;
  private files: ChosenFile[] = [];
  private together = false;
  private givenUp: Step[] = [];
  private watchdog = 0;
  private lang: Lang = "en";

  private readonly commands: Readonly<Record<string, () => void>> = {
    chooseFiles: () => one(this.root, "#pick-files").click(),
    chooseFolder: () => one(this.root, "#pick-folder").click(),
    addFiles: () => one(this.root, "#pick-more").click(),
    sample: () => this.take(sampleFiles()),
    cancel: () => this.startAfresh(),
    html: () => this.save("html"),
    csv: () => this.save("csv"),
    pdf: () => this.save("pdf"),
  };

  constructor(private readonly root: HTMLElement) {
    root.innerHTML = html`${PICKERS}<div id="status" role="status"></div><div id="content"></div>`.source;
    this.content = one(root, "#content");
    this.status = one(root, "#status");
    root.addEventListener("click", (event) => this.commands[around(event, "[data-do]")?.dataset.do ?? ""]?.());
    root.addEventListener("change", (event) => this.onChange(around<HTMLInputElement>(event, "input")));
  }

  private onChange(input: HTMLInputElement | undefined): void {
    if (input?.type === "file") {
      const picked = pickedFiles(input);
      if (picked.length > 0) this.take(input.id === "pick-more" ? withAdded(this.files, picked) : picked);
      // So that the same file can be chosen again once it is mended.
      input.value = "";
    } else if (input?.name === "together") {
      this.together = input.checked;
      this.check();
    }
  }

  /** Findings are worded as they are made, so another language means another check. */
  speak(lang: Lang): void {
    this.lang = lang;
    if (this.files.length > 0) this.check();
    else this.startAfresh();
  }

  async take(files: ChosenFile[] | Promise<ChosenFile[]>): Promise<void> {
    this.showWork();
    try {
      this.files = await files;
      this.together = false;
      this.givenUp = [];
      await this.check();
    } catch (error) {
      this.startAfresh(this.failure(error));
    }
  }

  private startAfresh(problem?: string): void {
    this.core.stop();
    this.files = [];
    this.content.innerHTML = welcome(this.lang).source;
    this.tell(problem);
  }

  /** Ends the display of progress. */
  private tell(problem?: string): void {
    clearTimeout(this.watchdog);
    const notice = Object.assign(document.createElement("p"), { className: "problem", textContent: problem });
    this.status.replaceChildren(...(problem ? [notice] : []));
  }

  private failure(error: unknown): string {
    const cause = (error instanceof Error && error.message) || PAGE_LABELS.stopped[this.lang];
    return `${PAGE_LABELS.failed[this.lang]} ${cause}`;
  }

  /** The last report goes at once, so that it is never taken for that of the new files. */
  private showWork(): void {
    if (this.core.isBusy) this.core.stop();
    clearTimeout(this.watchdog);
    this.content.replaceChildren();
    this.status.innerHTML = working(this.lang).source;
  }

  /** A worker cannot be interrupted, so the check starts again without the step that it hung on. */
  private giveUp(step: Step): void {
    this.givenUp.push(step);
    this.check();
  }

  private showProgress({ stage, path, done, total }: Progress): void {
    if (stage === "saving") return;
    clearTimeout(this.watchdog);
    if (/\.(?:dwg|pdf)$/i.test(path))
      this.watchdog = window.setTimeout(() => this.giveUp({ stage, path }), PATIENCE_SECONDS * 1000);
    const bar = one<HTMLProgressElement>(this.status, "progress");
    const count = total > 1 ? ` ${Math.min(done + 1, total)} / ${total}` : "";
    one(this.status, "p").textContent = `${PAGE_LABELS[stage][this.lang]}…${count}`;
    one(this.status, ".quiet").textContent = path;
    if (total > 1) Object.assign(bar, { max: total, value: done });
  }

  private async check(): Promise<void> {
    const { files, lang, together, givenUp } = this;
    this.showWork();
    try {
      const checked = await this.core.ask("check", { files, lang, together, givenUp, settings: SETTINGS });
      if ("body" in checked) this.showReport(checked);
      else this.startAfresh([PAGE_LABELS.noDrawing[lang], ...checked.notices].join(" "));
    } catch (error) {
      this.startAfresh(this.failure(error));
    }
  }

  private showReport({ body, formats }: Checked): void {
    const mayJoin = this.files.length > 1 && !this.files.some(({ wasFound }) => wasFound);
    this.tell();
    this.content.innerHTML = actions(formats, mayJoin ? this.together : undefined, this.lang).source + body;
    enableReport(one(this.content, ".report"));
    // A reader at the keyboard, or with a screen reader, goes on from the verdict.
    if (document.activeElement === document.body) Object.assign(one(this.content, "h1"), { tabIndex: -1 }).focus();
  }

  private async save(format: SavedFormat): Promise<void> {
    const [first] = this.files;
    const isOneThing = this.files.length === 1 || first?.wasFound;
    const name = isOneThing && first?.path.replace(/\/.*|\.\w+$/, "");
    const button = one(this.content, `[data-do="${format}"]`);
    button.setAttribute("aria-busy", "true");
    try {
      download(await this.core.ask("save", format), `${name ? `${name}.` : ""}drawlint.${format}`);
      this.tell();
    } catch (error) {
      this.tell(this.failure(error));
    }
    button.removeAttribute("aria-busy");
  }
}
