/** Runs rinst on a pseudo-terminal, which `script` provides. */
import { stripVTControlCharacters } from "node:util";
import { selfCommand } from "../runtime/host/self.ts";
import { shellQuote } from "../tools/cli/paths.ts";

const TIME_LIMIT_MS = 30_000;

export class Terminal {
  readonly #child;
  readonly #keys;
  readonly #screen;
  #unseen = "";

  constructor(args, cwd, env = {}) {
    const command = `stty cols 100 rows 30; exec ${[...selfCommand(), ...args].map(shellQuote).join(" ")}`;
    this.#child = new Deno.Command("script", {
      args: ["-qec", command, "/dev/null"],
      cwd,
      env: { TERM: "xterm", SHELL: "/bin/sh", R_HISTFILE: `${cwd}/history`, ...env },
      stdin: "piped",
      stdout: "piped",
    }).spawn();
    this.#keys = this.#child.stdin.getWriter();
    this.#screen = this.#child.stdout.pipeThrough(new TextDecoderStream()).getReader();
  }

  /** Types `keys`, waits for `expected` to show, and returns what was shown up to it. */
  async type(keys, expected) {
    await this.#keys.write(new TextEncoder().encode(keys));
    const timer = setTimeout(() => this.#child.kill("SIGKILL"), TIME_LIMIT_MS);
    try {
      for (;;) {
        const text = stripVTControlCharacters(this.#unseen).replaceAll("\r", ""), match = expected.exec(text);
        if (match) {
          this.#unseen = text.slice(match.index + match[0].length);
          return text;
        }
        const { value, done } = await this.#screen.read();
        if (done) throw new Error(`waited for ${expected}, and saw: ${text}`);
        this.#unseen += value;
      }
    } finally {
      clearTimeout(timer);
    }
  }

  /** Types the last keys, and gives the exit status. */
  async finish(keys = "") {
    await this.#keys.write(new TextEncoder().encode(keys)).catch(() => {});
    const timer = setTimeout(() => this.#child.kill("SIGKILL"), TIME_LIMIT_MS);
    while (!(await this.#screen.read()).done);
    clearTimeout(timer);
    await this.#keys.close().catch(() => {});
    return (await this.#child.status).code;
  }
}
