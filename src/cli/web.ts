import { writeReportFile } from "./output.js";
import { type CommonOptions, loadSettings } from "./settings.js";

export async function webCommand(file = "drawlint.html", options: CommonOptions = {}): Promise<number> {
  const { lang } = await loadSettings(options);
  writeReportFile(file, `<!doctype html><html lang="${lang}"></html>\n`);
  return 0;
}
