import { existsSync } from "node:fs";

const FIRST_COMMANDS = ["check", "extract", "rules", "calc", "help"];
const COMMANDS = [...FIRST_COMMANDS, "web"];
const SHARED_OPTION = /^--(?:lang|config)(=)?/;

/** How many arguments the options that every command takes fill at the start. */
function leadingOptions(args: readonly string[]): number {
  let count = 0;
  for (let match = SHARED_OPTION.exec(args[0] ?? ""); match; match = SHARED_OPTION.exec(args[count] ?? ""))
    count += match[1] ? 1 : 2;
  return count;
}

/** The call with its command's name first. A name that has so far meant a file goes on meaning that file. */
export function withCommandFirst(args: readonly string[]): readonly string[] {
  if (FIRST_COMMANDS.includes(args[0] ?? "")) return args;
  const at = leadingOptions(args);
  const name = args[at];
  if (name === undefined || (at === 0 && /^(?:-h|--help|-V|--version)$/.test(name))) return args;
  if (!COMMANDS.includes(name) || existsSync(name)) return ["check", ...args];
  const end = args.includes("--") ? args.indexOf("--") : args.length;
  return [...args.slice(at, end), ...args.slice(0, at), ...args.slice(end)];
}
