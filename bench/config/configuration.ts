/** `rbench.cfg`: the user's sections, with the built-in ones behind them. */
import { dirname, resolve } from "node:path";
import { entryAt } from "../../tools/cli/paths.ts";
import { readAsset } from "../../runtime/host/assets.ts";
import { suggestion } from "../../tools/cli/suggestion.ts";
import { InputError } from "../../trace/input_error.ts";
import { parseIni, type Section } from "./ini.ts";
import { readText } from "./text_file.ts";
import { readVm, type Vm } from "./vm.ts";

const GENERAL = "GENERAL";
const USUAL_FILE = "rbench.cfg";

export class Configuration {
  readonly #builtIn = parseIni(readAsset("bench/assets/rbench.cfg"), "the built-in configuration");
  readonly #own: Map<string, Section>;
  /** Where harnesses are looked for first. */
  readonly #folder: string | undefined;

  constructor(path = entryAt(USUAL_FILE) && USUAL_FILE) {
    this.#own = path === undefined ? new Map() : parseIni(readText(path), path);
    this.#folder = path && dirname(resolve(path));
  }

  /** The first is the default. */
  get vmNames(): string[] {
    const own = [...this.#own.keys()], start = own.indexOf(GENERAL) + 1;
    return [...new Set([...own.slice(start), ...own, ...this.#builtIn.keys()])].filter((name) => name !== GENERAL);
  }

  vm(name: string): Vm {
    const own = this.#own.get(name), section = own ?? this.#builtIn.get(name);
    if (section !== undefined && name !== GENERAL) return readVm(section, this.#folder, own === undefined);
    throw new InputError(
      `unknown VM '${name}'${suggestion(name, this.vmNames)}; choose from ${this.vmNames.join(", ")}`,
    );
  }

  #generalWith(key: string): Section {
    const own = this.#own.get(GENERAL);
    return own?.get(key) ? own : this.#builtIn.get(GENERAL)!;
  }

  setting(key: "PERF_CMD" | "PERF_TMP", overrides?: Record<string, string>): string {
    return this.#generalWith(key).get(key, overrides)!;
  }

  count(key: "WARMUP_REP" | "BENCH_REP", least: number): number {
    const section = this.#generalWith(key), text = section.get(key)!;
    if (/^\d{1,9}$/.test(text) && Number(text) >= least) return Number(text);
    throw section.error(key, `needs a whole number of at least ${least}, not '${text}'`);
  }
}
