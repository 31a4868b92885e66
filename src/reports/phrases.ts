// The sentences that several reports share.

import { groupBy } from "../common/collections.js";
import { inQuotes, type Lang, t } from "../common/text.js";
import type { Coverage, FileError, FileResult, Finding, Quotation, Summary, Unchecked } from "../engine/results.js";
import type { Run } from "./run.js";

export const WORDS = {
  error: t("error", "помилка"),
  warning: t("warning", "попередження"),
  info: t("info", "порада"),
  off: t("off", "вимкнено"),
  help: t("help", "що зробити"),
  note: t("note to add", "вимога на кресленик"),
  assumed: t("assumed", "прийнято"),
  source: t("source", "джерело"),
  unreadable: t("cannot be read", "не прочитано"),
  unchecked: t("not checked", "не перевірено"),
  passed: t("passed", "виконано"),
  failed: t("failed", "порушено"),
  waived: t("waived", "дозволено відхилення"),
  baseline: t("in the baseline", "у базовому переліку"),
  needs: t("needs", "потрібно:"),
  inFile: t("in the file", "у файлі"),
  comparedWith: t("compared with", "порівняно з"),
  coverage: t("coverage", "охоплення"),
  units: t("units", "одиниці"),
  restsOn: t("rests on", "підстава"),
};

// English has one and many; Ukrainian has one, a few and many.
const NOUNS: Readonly<
  Record<keyof Summary | "more" | "texts" | "callouts" | "passes", readonly [string, string, string, string, string]>
> = {
  files: ["file", "files", "файл", "файли", "файлів"],
  joints: ["joint", "joints", "з'єднання", "з'єднання", "з'єднань"],
  errors: ["error", "errors", "помилка", "помилки", "помилок"],
  warnings: ["warning", "warnings", "попередження", "попередження", "попереджень"],
  infos: ["info", "infos", "порада", "поради", "порад"],
  unchecked: [
    "rule unchecked",
    "rules unchecked",
    "правило не перевірено",
    "правила не перевірено",
    "правил не перевірено",
  ],
  unreadable: ["file unreadable", "files unreadable", "файл не прочитано", "файли не прочитано", "файлів не прочитано"],
  waived: ["waived", "waived", "дозволене відхилення", "дозволені відхилення", "дозволених відхилень"],
  baselined: [
    "in the baseline",
    "in the baseline",
    "у базовому переліку",
    "у базовому переліку",
    "у базовому переліку",
  ],
  notChecked: [
    "file not checked",
    "files not checked",
    "файл не перевірено",
    "файли не перевірено",
    "файлів не перевірено",
  ],
  texts: ["text read", "texts read", "напис прочитано", "написи прочитано", "написів прочитано"],
  callouts: [
    "toleranced size checked",
    "toleranced sizes checked",
    "розмір із допуском перевірено",
    "розміри з допусками перевірено",
    "розмірів із допусками перевірено",
  ],
  passes: ["check passed", "checks passed", "перевірку пройдено", "перевірки пройдено", "перевірок пройдено"],
  more: ["more", "more", "інше", "інші", "інших"],
};

export function noun(count: number, name: keyof typeof NOUNS, lang: Lang): string {
  if (lang === "en") return NOUNS[name][count === 1 ? 0 : 1];
  const last = count % 100 >= 11 && count % 100 <= 14 ? 0 : count % 10;
  return NOUNS[name][last === 1 ? 2 : last >= 2 && last <= 4 ? 3 : 4];
}

export const counted = (count: number, name: keyof typeof NOUNS, lang: Lang): string =>
  `${count} ${noun(count, name, lang)}`;

export function summaryLine(summary: Summary, lang: Lang): string {
  const list = (names: (keyof Summary)[]) => names.map((name) => counted(summary[name], name, lang)).join(", ");
  const optional = (["unreadable", "notChecked", "waived", "baselined"] as const).filter((name) => summary[name] > 0);
  return `${list(["files", "joints"])}: ${list(["errors", "warnings", "infos", "unchecked", ...optional])}`;
}

/** The file was read, but held nothing that the rules of joints and callouts could check. */
export const isBare = ({ info, jointCount, coverage }: FileResult): boolean =>
  info !== undefined && jointCount + coverage.callouts === 0;

const NOTHING_CHECKED = t("no joint or toleranced size was found", "з'єднань і розмірів із допусками не знайдено");
const READ_IN_PART = t("read only in part", "прочитано лише частково");

export const coverageCounts = ({ annotations, callouts, passed }: Omit<Coverage, "partial">, lang: Lang): string =>
  [counted(annotations, "texts", lang), counted(callouts, "callouts", lang), counted(passed, "passes", lang)].join(
    ", ",
  );

export function coverageLine(file: FileResult, lang: Lang): string {
  const caveats = [isBare(file) && NOTHING_CHECKED[lang], file.partial && `${READ_IN_PART[lang]}: ${file.partial}`];
  return [coverageCounts(file.coverage, lang), ...caveats].filter(Boolean).join("; ");
}

export function totalCoverage(files: readonly FileResult[]): Omit<Coverage, "partial"> {
  const sum = (key: "annotations" | "callouts" | "passed") =>
    files.reduce((total, { coverage }) => total + coverage[key], 0);
  return { annotations: sum("annotations"), callouts: sum("callouts"), passed: sum("passed") };
}

export function joinedLine({ joined = [] }: FileResult, lang: Lang): string {
  const lists = joined.join(", ");
  return t(
    `joined by the drawing's number with the parts list ${lists}`,
    `за позначенням кресленика приєднано специфікацію ${lists}`,
  )[lang];
}

export const notCheckedLine = ({ path, notChecked }: FileResult, lang: Lang): string =>
  `${path}: ${WORDS.unchecked[lang]}: ${notChecked ? errorText(notChecked) : ""}`;

/** What a reader must know of a file beyond its findings, for the reports that have no room for every file's coverage. */
export function caveatsOf(file: FileResult, lang: Lang): string[] {
  if (file.notChecked) return [`${WORDS.unchecked[lang]}: ${errorText(file.notChecked)}`];
  return [
    ...(file.partial || isBare(file) ? [coverageLine(file, lang)] : []),
    ...(file.joined ? [joinedLine(file, lang)] : []),
  ];
}

/** The run in a few words. It never says "passed" of what was not checked. */
export function verdictOf({ summary, files, lang }: Run): {
  tone: "error" | "warning" | "open" | "good";
  text: string;
} {
  if (summary.errors > 0) return { tone: "error", text: t("Not ready for release", "Не готово до випуску")[lang] };
  if (summary.unreadable > 0 || summary.files === 0)
    return { tone: "error", text: t("Not all files could be read", "Не всі файли прочитано")[lang] };
  if (summary.warnings > 0)
    return { tone: "warning", text: t("No errors, but warnings to review", "Помилок немає, але є попередження")[lang] };
  const known = summary.waived + summary.baselined > 0;
  if (files.every((file) => file.notChecked || isBare(file)))
    return {
      tone: "open",
      text: t(
        "No joint or toleranced size was found to check",
        "Не знайдено з'єднань чи розмірів із допусками для перевірки",
      )[lang],
    };
  if (summary.unchecked > 0 || files.some((file) => file.coverage.partial || isBare(file))) {
    return {
      tone: "open",
      text: (known
        ? t("No new faults, but not everything could be checked", "Нових порушень немає, але не все перевірено")
        : t("No faults found, but not everything could be checked", "Порушень не знайдено, але не все перевірено"))[
        lang
      ],
    };
  }
  if (known)
    return {
      tone: "open",
      text: t("No faults beyond the waived and known ones", "Немає порушень, крім дозволених і відомих")[lang],
    };
  if (summary.joints === 0)
    return {
      tone: "open",
      text: t("No joints found; the callouts have no faults", "З'єднань не знайдено; у позначеннях порушень немає")[
        lang
      ],
    };
  return { tone: "good", text: t("All checks passed", "Усі перевірки пройдено")[lang] };
}

export const withJoint = ({ joint, message }: Finding): string => (joint ? `${joint}: ${message}` : message);

/** A finding in one text, for the reports that have room for only one. */
export const findingText = (finding: Finding): string =>
  `${withJoint(finding)} ${finding.fix.description}${finding.where ? ` (${finding.where})` : ""}`;

export const errorText = ({ message, where }: FileError): string => (where ? `${message} (${where})` : message);

export const positionOf = (path: string, { line, column }: Pick<FileError, "line" | "column">): string =>
  line ? `${path}:${line}:${column ?? 1}` : path;

export function whyUnchecked(
  { missing, needs = missing, reason, quoted }: Omit<Unchecked, "rule">,
  lang: Lang,
): string {
  if (needs.length > 0) return `${WORDS.needs[lang]} ${needs.join(", ")}${reason ? ` (${reason})` : ""}`;
  return [quoted && inQuotes(quoted.text, lang), reason].filter(Boolean).join(": ");
}

/** The unchecked rules as faults of their own, in a run that fails on them. */
export const failingUnchecked = ({
  files,
  failsOnUnchecked,
  lang,
}: Run): { path: string; rule: string; joint: string; text: string; line?: number }[] =>
  (failsOnUnchecked ? files : []).flatMap(({ path, unchecked }) =>
    unchecked.map((one) => ({
      path: one.quoted?.path ?? path,
      line: one.quoted?.line,
      rule: one.rule,
      joint: one.joint ?? one.quoted?.text ?? "",
      text: [one.joint, WORDS.unchecked[lang], whyUnchecked(one, lang)].filter(Boolean).join(": "),
    })),
  );

export interface UncheckedGroup {
  rules: string[];
  why: string;
  /** Where, by file, with the joints of each. */
  places: { path: string; joints: string[]; quotes: Quotation[] }[];
}

/** Unchecked rules gathered by what they lack, since one absent value usually leaves many open. */
export function uncheckedGroups(files: readonly FileResult[], lang: Lang): UncheckedGroup[] {
  const groups = new Map<
    string,
    { rules: Set<string>; missing: Set<string>; reason?: string; places: UncheckedGroup["places"] }
  >();
  for (const { path, unchecked } of files) {
    for (const [key, entries] of groupBy(unchecked, ({ reason, missing }) => reason ?? missing.join())) {
      const group = groups.get(key) ?? { rules: new Set(), missing: new Set(), reason: entries[0]?.reason, places: [] };
      groups.set(key, group);
      for (const { rule, missing, needs = missing } of entries) {
        group.rules.add(rule);
        for (const field of needs) group.missing.add(field);
      }
      group.places.push({
        path,
        joints: [...new Set(entries.flatMap(({ joint }) => joint ?? []))],
        quotes: entries.flatMap(({ quoted }) => quoted ?? []),
      });
    }
  }
  return [...groups.values()].map(({ rules, missing, reason, places }) => ({
    why: whyUnchecked({ missing: [...missing], reason }, lang),
    rules: [...rules],
    places,
  }));
}
