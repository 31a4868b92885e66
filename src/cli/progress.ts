import { type Lang, t } from "../common/text.js";
import { isTerminal, writeError } from "./output.js";

// A run that is over within a second needs no meter.
const DELAY = 1000;
const INTERVAL = 100;

function duration(seconds: number, lang: Lang): string {
  if (seconds < 90) return `${Math.ceil(seconds)} ${t("s", "с")[lang]}`;
  return `${Math.round(seconds / 60)} ${t("min", "хв")[lang]}`;
}

/** The time left assumes that the rest go as fast as those done. */
export function progressLine(done: number, total: number, milliseconds: number, lang: Lang): string {
  const left = duration(((total - done) * milliseconds) / done / 1000, lang);
  return `drawlint: ${done} / ${total}, ${t(`about ${left} left`, `лишилося близько ${left}`)[lang]}`;
}

/** Shows the count and the time left on a terminal, once a run has gone on for a while. */
export function progress(total: number, lang: Lang): { update(done: number): void; clear(): void } {
  const start = Date.now();
  let due = start + DELAY;
  let isShown = false;
  return {
    update(done) {
      const now = Date.now();
      if (now < due) return;
      isShown = isTerminal(2);
      due = isShown ? now + INTERVAL : Number.POSITIVE_INFINITY;
      if (isShown) writeError(`\r${progressLine(done, total, now - start, lang)}\x1b[K`);
    },
    clear() {
      if (isShown) writeError("\r\x1b[K");
    },
  };
}
