import { type Command, Option } from "commander";
import type { Calculation } from "../calc/calculation.js";
import { calculateFit } from "../calc/fit.js";
import { CALCULATORS } from "../calc/index.js";
import { calculationJson, calculationText } from "../calc/write.js";
import type { Units } from "../common/numbers.js";
import { writeOut } from "./output.js";
import { type CommonOptions, loadSettings } from "./settings.js";

interface CalcOptions extends CommonOptions {
  json?: boolean;
  units: Units;
}

async function print(calculation: Calculation, options: CalcOptions): Promise<void> {
  const { lang } = await loadSettings(options);
  writeOut(await (options.json ? calculationJson : calculationText)(calculation, lang));
}

export const langOption = (): Option =>
  new Option("--lang <language>", "the language of the output").choices(["en", "uk"]);

const withCommonOptions = (command: Command, example: string): Command =>
  command
    .addOption(new Option("--units <units>", "of bare numbers and of the callouts").choices(["mm", "in"]).default("mm"))
    .addOption(langOption())
    .option("--json", "print JSON, in mm, arc minutes, N and MPa")
    .addHelpText("after", `\nValues are written as on a drawing.\n\nExample:\n  ${example}`);

export function addCalcCommands(calc: Command): void {
  const fit = calc
    .command("fit")
    .description("limits, clearances and the kind of an ISO 286 class or fit")
    .argument("<callout...>", 'such as "Ø12 C10/h9" or 25H7');
  withCommonOptions(fit, 'drawlint calc fit "Ø12 C10/h9"\n  gives a clearance fit of 0.095 to 0.208 mm').action(
    (words: string[], options: CalcOptions) => print(calculateFit(words.join(" "), options.units), options),
  );
  for (const [name, { summary, parameters, example, calculate }] of Object.entries(CALCULATORS)) {
    const command = calc.command(name).description(summary);
    const options = parameters.map((parameter) => new Option(`--${parameter.name} <value>`, parameter.help));
    for (const option of options) command.addOption(option);
    withCommonOptions(command, example).action((given: CalcOptions) => {
      const args = Object.fromEntries(
        options.map((option) => [option.name(), command.getOptionValue(option.attributeName())]),
      );
      return print(calculate(args, given.units), given);
    });
  }
}
