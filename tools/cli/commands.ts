/** The commands besides running a program. Each is loaded only when it is asked for. */
type Commands = Record<string, () => Promise<{ main(args: string[]): Promise<number> }>>;

export const SUBCOMMANDS: Commands = {
  bench: () => import("../../bench/command.ts"),
  build: () => import("../package/build_command.ts"),
  check: () => import("../check/command.ts"),
  completions: () => import("./completions.ts"),
  install: () => import("../package/install_command.ts"),
  rprof: () => import("../rprof/command.ts"),
  trace: () => import("../trace/command.ts"),
};

/** The tools that stand in for `R CMD NAME`. */
export const CMD_TOOLS: Commands = {
  BATCH: () => import("./cmd_batch.ts"),
  build: () => import("../package/build_command.ts"),
  config: () => import("../package/config_command.ts"),
  INSTALL: () => import("../package/install_command.ts"),
  REMOVE: () => import("../package/remove_command.ts"),
  check: () => import("../check/cmd_check.ts"),
  Rprof: () => import("../rprof/cmd_rprof.ts"),
  Rprof2dot: () => import("../rprof/cmd_rprof2dot.ts"),
  SHLIB: () => import("../package/shlib_command.ts"),
};
