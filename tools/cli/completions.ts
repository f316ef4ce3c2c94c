/** `rinst completions`. The scripts read the flags from `--help` when they are asked, so they cannot go stale. */
import { UsageError } from "../../trace/input_error.ts";
import { CMD_TOOLS, SUBCOMMANDS } from "./commands.ts";
import { print, reportingErrors } from "./reporting.ts";

const HELP = `Usage: rinst completions bash|zsh

Print the script that completes rinst's commands and flags in that shell.

Example:
  source <(rinst completions bash)    # in ~/.bashrc; likewise zsh in ~/.zshrc
`;

/** Prints the candidates for a word, given the program, the word, the one before it, and the first two arguments. */
function candidatesFunction(): string {
  const commands = Object.keys(SUBCOMMANDS);
  return `_rinst_candidates() {
  local topic=
  case $4 in
    ${commands.join("|")}) topic=$4 ;;
    CMD) topic="CMD $5" ;;
  esac
  case $3 in
    --trace) echo all repl bootstrap ;;
    --meter) echo time system.time perf trace ;;
    --rvm) "$1" bench --list-rvms 2>/dev/null | cut -d ' ' -f 1 ;;
    completions) echo bash zsh ;;
    trace) echo report diff ;;
    CMD) echo ${Object.keys(CMD_TOOLS).join(" ")} ;;
    *) case $2 in
      -*) "$1" $(echo $topic) --help 2>/dev/null | grep -oE -e '--[a-z][a-z-]*' | sort -u ;;
      *) [ "$3" != "$1" ] || echo ${commands.join(" ")} CMD ;;
    esac ;;
  esac
}
`;
}

const BINDINGS: Record<string, string> = {
  bash: `_rinst() {
  local word=\${COMP_WORDS[COMP_CWORD]} candidates
  candidates=$(_rinst_candidates "\${COMP_WORDS[0]}" "$word" "\${COMP_WORDS[COMP_CWORD - 1]}" "\${COMP_WORDS[@]:1:2}")
  mapfile -t COMPREPLY < <(compgen -W "$candidates" -- "$word"; [ "$COMP_CWORD" != 1 ] || compgen -f -- "$word")
}
complete -o default -o filenames -F _rinst rinst
`,
  zsh: `_rinst() {
  compadd -- $(_rinst_candidates "$words[1]" "$PREFIX" "$words[CURRENT - 1]" "$words[2]" "$words[3]")
  _files
}
(( $+functions[compdef] )) || { autoload -Uz compinit && compinit -i; }
compdef _rinst rinst
`,
};

export function main(args: string[]): Promise<number> {
  return reportingErrors("rinst completions", () => {
    if (args.includes("--help") || args.includes("-h")) print(HELP);
    else if (args.length === 1 && Object.hasOwn(BINDINGS, args[0])) print(candidatesFunction() + BINDINGS[args[0]]);
    else throw new UsageError("name one shell: bash or zsh");
    return 0;
  });
}
