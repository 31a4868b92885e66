import { sourceAmong } from "../../engine/in-memory.js";
import { summarise } from "../../engine/results.js";
import { checkInputs } from "../../engine/run.js";
import { applyWaivers, localDate, waiverNotices } from "../../engine/waivers.js";
import { isOtherCad, isPassedOver, otherCadNotice } from "../../readers/folders.js";
import { extensionOf, KNOWN_EXTENSIONS } from "../../readers/index.js";
import { type Run, SEVERITIES } from "../../reports/run.js";
import type { RequestOf } from "../messages.js";
import { settingsFrom } from "../settings.js";
import { inputsOf } from "./inputs.js";
import type { Tracker } from "./tracker.js";

/** What `drawlint check` does, with files from the browser. */
export async function runCheck(request: RequestOf<"check">, tracker: Tracker): Promise<Run> {
  const { lang, together } = request;
  const settings = settingsFrom(request.settings);
  // The dropped folder is meant whatever its name, and so is a file that is dropped by itself.
  const isLeftOut = (path: string) => path.split("/").slice(1).some(isPassedOver) || settings.ignores(path);
  const isKnown = (path: string) => KNOWN_EXTENSIONS.has(extensionOf(path));
  const readable = request.files.filter(({ path, wasFound }) => !wasFound || isKnown(path));
  const otherCad = request.files.filter(({ path, wasFound }) => wasFound && isOtherCad(path) && !isLeftOut(path));
  const { inputs: all, hash } = await inputsOf(readable, (path) => tracker.open(path));
  const inputs = all.filter(({ path, wasFound }) => !(wasFound && isLeftOut(path)));
  tracker.begin("checking", inputs.length);
  const files = await checkInputs(inputs, {
    lang,
    together,
    hash,
    detailed: true,
    tinted: true,
    rulesFor: settings.rulesFor,
    source: sourceAmong(all),
    onProgress: (done) => tracker.reach(done),
  });
  const waivers = applyWaivers(files, settings.waivers, localDate());
  const summary = summarise(files);
  // A waiver that matches nothing here is for other drawings of the plant.
  const expired = waivers.filter(({ status }) => status === "expired");
  return {
    files,
    summary,
    lang,
    levels: settings.base.levels,
    overrides: settings.overrides,
    waivers,
    notices: [
      ...otherCadNotice(
        otherCad.map(({ path }) => path),
        lang,
      ),
      ...waiverNotices(expired, lang),
    ],
    status: summary.errors > 0 ? 1 : 0,
    failsOnUnchecked: false,
    verbose: false,
    shown: SEVERITIES,
    colour: false,
    sheets: true,
    bytesOf: (path) => all.find((input) => input.path === path)?.read(),
    relative: (path) => path,
  };
}
