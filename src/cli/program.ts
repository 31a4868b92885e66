import { Command, CommanderError, InvalidArgumentError, Option } from "commander";
import { VERSION } from "../generated/version.js";
import { harmless } from "../reports/escape.js";
import { REPORTS } from "../reports/index.js";
import { addCalcCommands, langOption } from "./calc.js";
import { type CheckOptions, checkCommand } from "./check.js";
import { writeError, writeOut } from "./output.js";
import type { CommonOptions } from "./settings.js";
import { DEFAULT_CACHE_FOLDER, DEFAULT_TIMEOUT } from "./workload.js";

const EXIT_STATUSES = `
Exit status:
  0  nothing at the failing severity
  1  findings
  2  a wrong call, a bad configuration, a file that could not be read, or no drawing found`;

const repeated = (value: string, earlier: string[] = []): string[] => [...earlier, value];

const positive =
  (isOfKind: (value: number) => boolean, most: number) =>
  (text: string): number => {
    const value = Number(text);
    if (isOfKind(value) && value > 0 && value <= most) return value;
    throw new InvalidArgumentError(`It must be a ${isOfKind(0.5) ? "" : "whole "}number above 0, up to ${most}.`);
  };

const withSettings = (command: Command): Command =>
  command
    .option("--config <file>", "default: drawlint.config.json, from the working folder upward")
    .addOption(langOption());

export async function runProgram(args: readonly string[]): Promise<number> {
  let status = 0;
  const program = new Command("drawlint")
    .description("Checks pinned and fitted joints on engineering drawings, and says what to draw instead.")
    .version(VERSION)
    .exitOverride()
    .configureOutput({ writeOut, writeErr: (text) => writeError(harmless(text)) })
    .addHelpText(
      "after",
      "\nExample:\n  drawlint drawings/ --format html=report.html\n\nThe options of check: drawlint check --help",
    );

  withSettings(program.command("check", { isDefault: true }))
    .description("check drawings (the default command)")
    .argument("<path...>", 'files, folders or globs; "-" is standard input')
    .option("--format <name[=file]>", `${Object.keys(REPORTS).join(", ")}; repeat it for several reports`, repeated)
    .addOption(
      new Option("--fail-on <severity>", "the lowest severity that fails the run")
        .choices(["error", "warning", "info", "never"])
        .default("error"),
    )
    .option("--fail-on-unchecked", "a rule that could not be decided fails the run too")
    .option("--rule <id=severity>", "error, warning, info or off, for a rule or a group such as taper-pin/*", repeated)
    .option("--together", "the files are one drawing, such as a sheet and its parts list")
    .addOption(
      new Option("--changed", "the files are those of a commit: check the drawings that they belong to").conflicts([
        "together",
        "writeBaseline",
      ]),
    )
    .option("--fix", "apply the suggested fixes to JSON and XML drawing files")
    .option("--diff", "show those fixes without writing them")
    .option("--baseline <file>", "fail only on findings that are not in this baseline")
    .option("--write-baseline <file>", "record today's findings as a baseline")
    .addOption(
      new Option("--verbose", "also show what each joint rests on, the calculations, and waived findings").conflicts(
        "quiet",
      ),
    )
    .option(
      "--jobs <n>",
      "threads for DWG, PDF and large files; by default as many as help",
      positive(Number.isInteger, 256),
    )
    .option(
      "--timeout <seconds>",
      `how long one such file may take; default: ${DEFAULT_TIMEOUT}`,
      positive(Number.isFinite, 86_400),
    )
    .option("--cache", `reuse the results of unchanged files, kept in ${DEFAULT_CACHE_FOLDER}`)
    .option("--cache-folder <folder>", "the same, kept in that folder")
    .option("--no-sheets", "leave the drawings out of the HTML report")
    .option("--quiet", "show only the findings that fail the run, and the counts")
    .addHelpText("after", EXIT_STATUSES)
    .action(async (paths: string[], options: CheckOptions) => {
      status = await checkCommand(paths, options);
    });

  withSettings(program.command("extract"))
    .description("print what was read and recognised, as a drawing file")
    .argument("<file>", '"-" is standard input')
    .action(async (path: string, options: CommonOptions) => {
      status = await (await import("./extract.js")).extractCommand(path, options);
    });

  withSettings(program.command("rules"))
    .description("list the rules, or explain one")
    .argument("[rule]", "a rule's id, or a group")
    .action(async (id: string | undefined, options: CommonOptions) => {
      status = await (await import("./rules.js")).rulesCommand(id, options);
    });

  withSettings(program.command("web"))
    .description("write one HTML file that checks the drawings dropped on it")
    .argument("[file]", "default: drawlint.html")
    .action(async (file: string | undefined, options: CommonOptions) => {
      status = await (await import("./web.js")).webCommand(file, options);
    });

  addCalcCommands(program.command("calc").description("design a joint: the figures, and the callouts to draw"));

  try {
    if (args.length === 0) program.help({ error: true });
    await program.parseAsync(args, { from: "user" });
    return status;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : 2;
    throw error;
  }
}
