import { NO_PDF, pdfsOf } from "./pdf/inputs.js";
import type { Run } from "./run.js";
import { textReport } from "./text/report.js";

interface ReportFormat {
  /** It shows the joints' facts or the passes, which cost time to gather. */
  detailed?: boolean;
  /** It records each file's SHA-256. */
  hashed?: boolean;
  /** It is bytes, so it needs a file. */
  isBinary?: boolean;
  /** Why this run gives no such report, if it does not. */
  obstacle?(run: Run): string | undefined;
  write(run: Run): string | Promise<string | Uint8Array>;
}

export const REPORTS: Readonly<Record<string, ReportFormat>> = {
  text: { write: textReport },
  json: { detailed: true, write: async (run) => (await import("./json.js")).jsonReport(run) },
  sarif: { write: async (run) => (await import("./sarif.js")).sarifReport(run) },
  github: { write: async (run) => (await import("./github.js")).githubReport(run) },
  gitlab: { write: async (run) => (await import("./gitlab.js")).gitlabReport(run) },
  junit: { detailed: true, write: async (run) => (await import("./junit.js")).junitReport(run) },
  csv: { detailed: true, hashed: true, write: async (run) => (await import("./csv.js")).csvReport(run) },
  markdown: { write: async (run) => (await import("./markdown.js")).markdownReport(run) },
  html: { detailed: true, hashed: true, write: async (run) => (await import("./html/page.js")).htmlReport(run) },
  pdf: {
    isBinary: true,
    detailed: true,
    obstacle: ({ files, lang }) => (files.some((file) => pdfsOf(file).length > 0) ? undefined : NO_PDF[lang]),
    write: async (run) => (await import("./pdf/report.js")).pdfReport(run),
  },
};
