import { listOf } from "../common/collections.js";
import { type Lang, t } from "../common/text.js";
import { type Examples, inLanguage, type Level, type Rule } from "../engine/rule.js";
import { checkRulePattern, matchesRule } from "../engine/rule-set.js";
import { EXAMPLES_JSON } from "../generated/examples.js";
import { inert } from "../reports/escape.js";
import { WORDS } from "../reports/phrases.js";
import { writeOut } from "./output.js";
import { type CommonOptions, loadSettings } from "./settings.js";

const examplesOf = (rule: Rule): Examples =>
  rule.file.examples ?? (JSON.parse(EXAMPLES_JSON) as Record<string, Examples | undefined>)[rule.id] ?? {};

const EXAMPLES = {
  fails: t("Fails", "Порушено"),
  passes: t("Passes", "Пройдено"),
  onLimit: t("Passes, exactly on the limit", "Пройдено, точно на межі"),
};

function explanation(rule: Rule, level: Level, lang: Lang): string[] {
  const { why, fix } = rule.file;
  const examples = examplesOf(rule);
  const [firstFix] = listOf(fix).filter((variant) => variant.when === undefined);
  return [
    `${rule.id} (${WORDS[level][lang]})`,
    rule.title(lang),
    "",
    ...(why ? [inLanguage(why, lang), ""] : []),
    ...(firstFix
      ? [`${WORDS.help[lang]}: ${inLanguage(firstFix.description, lang).replace(/\{(\w+)\}/g, "‹$1›")}`]
      : []),
    `${WORDS.source[lang]}: ${rule.source(lang)}`,
    ...(["fails", "passes", "onLimit"] as const).flatMap((list) =>
      examples[list]
        ? ["", `${EXAMPLES[list][lang]}:`, ...examples[list].map((example) => `  ${JSON.stringify(example)}`)]
        : [],
    ),
  ];
}

export async function rulesCommand(pattern: string | undefined, options: CommonOptions): Promise<number> {
  const { rules, base, lang } = await loadSettings(options);
  const isGroup = rules.some(({ id }) => id.startsWith(`${pattern}/`));
  const wanted = isGroup ? `${pattern}/*` : (pattern ?? "*");
  checkRulePattern(wanted, rules);
  const chosen = [...base.levels].filter(([rule]) => matchesRule(wanted, rule.id));
  const width = Math.max(...chosen.map(([rule]) => rule.id.length));
  const lines = chosen.flatMap(([rule, level]) =>
    rule.id === wanted
      ? explanation(rule, level, lang)
      : `${rule.id.padEnd(width)}  ${WORDS[level][lang].padEnd(WORDS.warning[lang].length)}  ${rule.title(lang)}`,
  );
  writeOut(`${lines.map(inert).join("\n")}\n`);
  return 0;
}
