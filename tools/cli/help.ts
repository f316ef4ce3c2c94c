/** What `--help` prints. */
import { CMD_TOOLS } from "./commands.ts";

const OPTIONS = `The program:
  -f FILE, --file=FILE     run FILE; with no program, standard input is run,
                           and a terminal gets R's prompt
  -e EXPR                  run EXPR
  --args                   pass all that follows to the program
  --encoding=ENC           the script's encoding (default: detected)

Tracing and profiling:
  --tracedir DIR           count allocations, copies, calls and promises into DIR
  --tracefile FILE         write only the summary, to FILE
  --trace WHAT             all (default), repl (the program) or bootstrap (start-up)
  --trace-externalcalls    also log every call to native code; needs --tracedir
  --rprof FILE             sample the call stack, with source lines, into FILE

Start and end:
  --no-environ             do not read .Renviron
  --no-site-file           do not run the file that R_PROFILE names
  --no-init-file           do not run .Rprofile
  --vanilla                all three of these
  --default-packages=LIST  attach these packages instead of the usual ones
  --restore, --save        read .RData first, write it at the end
  --verbose                report each start-up step
  -h, --help, --version
R's --slave, --no-echo, -q, --no-save, --no-restore and the like are accepted.

RINST_JIT=off|on|always says when R code is compiled (default: on).
`;

export const RSCRIPT_HELP = `Usage: Rscript [options] SCRIPT [arguments]
       Rscript [options] -e EXPR [-e EXPR]... [arguments]

This is rinst under the name Rscript.

${OPTIONS}
Example:
  Rscript --vanilla analysis.R data.csv
`;

export const HELP = `Usage: rinst [options] SCRIPT [arguments]
       rinst [options] -e EXPR [-e EXPR]... [arguments]
       rinst COMMAND [arguments]

Run an R program as Rscript does, and trace or profile it.

${OPTIONS}
Commands (each has --help):
  trace report DIR         show which lines allocate, copy and call
  trace diff OLD NEW       compare two traces
  rprof [FILE...]          summarise a profile: tables, flame graph, call graph
  bench                    run and compare benchmarks
  install PATH...          install packages from source
  build DIR                make a package's source tarball
  completions bash|zsh     print the shell's completion script
  check PATH...            check R packages, as R CMD check does
  CMD TOOL                 stand in for R CMD TOOL: ${Object.keys(CMD_TOOLS).join(", ")}

Example:
  rinst --tracedir out analysis.R && rinst trace report out
`;
