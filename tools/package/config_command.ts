/** `rinst CMD config`, which `configure` scripts ask for compilers and flags. */
import { UsageError } from "../../trace/input_error.ts";
import { print, reportingErrors } from "../cli/reporting.ts";
import { runRTool } from "./r_tool.ts";

const HELP = `Usage: rinst CMD config VARIABLE|--cppflags

Print a variable that packages are compiled with, such as CC, CFLAGS or CXX17STD.

Example:
  cc $(rinst CMD config --cppflags) -c routine.c
`;

export function main(args: string[]): Promise<number> {
  return reportingErrors("rinst CMD config", () => {
    if (args.includes("--help") || args.includes("-h")) return print(HELP), 0;
    if (args.length !== 1 || !/^(\w+|--cppflags)$/.test(args[0])) throw new UsageError("give one variable's name");
    return runRTool("printMakeVariable", { name: args[0] });
  });
}
