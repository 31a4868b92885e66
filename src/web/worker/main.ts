// The worker: the whole core, off the page's thread.
import { InputError } from "../../common/errors.js";
import type { Markup } from "../../reports/html/markup.js";
import { reportBody, reportDocument } from "../../reports/html/page.js";
import { REPORTS } from "../../reports/index.js";
import type { Run } from "../../reports/run.js";
import { calculate } from "../calculation.js";
import type { Answer, Jobs, Order, SavedFormat } from "../messages.js";
import { runCheck } from "./check.js";
import { Tracker } from "./tracker.js";

const MEDIA_TYPES: Readonly<Record<SavedFormat, string>> = {
  html: "text/html",
  csv: "text/csv",
  pdf: "application/pdf",
};

const answer = (message: Answer): void => postMessage(message);

let last: { run: Run; body: Markup } | undefined;

const JOBS: Jobs = {
  calculate,

  async check(request) {
    const tracker = new Tracker((progress) => answer({ progress }), request.givenUp);
    const run = await runCheck(request, tracker);
    if (run.files.length === 0) return { notices: run.notices };
    tracker.begin("drawing", run.files.length);
    const body = await reportBody(run, {
      everyDrawing: true,
      onProgress: (done) => tracker.reach(done),
    });
    last = { run, body };
    tracker.begin("saving", 0);
    const formats = (["html", "csv", "pdf"] as const).filter((format) => !REPORTS[format]?.obstacle?.(run));
    return { body: body.source, formats };
  },

  async save(format) {
    if (!last) throw new Error("nothing has been checked");
    const content = format === "html" ? reportDocument(last.run, last.body) : await REPORTS[format]?.write(last.run);
    return new Blob([content as BlobPart], { type: MEDIA_TYPES[format] });
  },
};

async function carryOut({ job, request }: Order): Promise<void> {
  try {
    answer({ result: await (JOBS[job] as (request: Order["request"]) => Promise<unknown>)(request) });
  } catch (error) {
    if (error instanceof InputError) answer({ failure: error.text[last?.run.lang ?? "en"] });
    else answer({ failure: error instanceof Error ? error.message : String(error) });
  }
}

let queue = Promise.resolve();
addEventListener("message", ({ data }: MessageEvent<Order>) => {
  queue = queue.then(() => carryOut(data));
});
