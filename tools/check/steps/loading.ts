/** The six steps that load and unload the installed package. They share one run of it when all is well. */
import type { LoadStage } from "../running/loading.ts";
import { type Level, type Step, step } from "../step.ts";
import { filled } from "../wording.ts";

interface LoadRule {
  readonly name: string;
  readonly why: string;
  readonly hint: string;
  readonly onError: Level;
  readonly onWarning?: Level;
  readonly closing?: string;
}

function loadStep(stage: LoadStage, title: string, rule: LoadRule): Step {
  const closing = rule.closing?.split("\n").flatMap((paragraph) => ["", ...filled(paragraph)]) ?? [];
  return step({
    name: stage,
    title,
    rules: { [rule.name]: { ...rule, level: rule.onError, log: (items: string[]) => [...items, ...closing] } },
    applies: ({ options }) => options.install,
    async find(pkg) {
      const { failure, warning, output } = await pkg.session.stage(stage);
      const level = failure === undefined ? rule.onWarning : rule.onError, message = failure ?? warning;
      if (message === undefined || level === undefined) return [];
      const place = pkg.session.placeOfFailure(output);
      return [{ rule: rule.name, place, level, message, output, item: output.trimEnd() }];
    },
  });
}

export default [
  loadStep("load", "whether the package can be loaded", {
    name: "load-failed",
    why: "library() fails for the installed package.",
    hint: "Look at .onLoad and .onAttach.",
    onError: "ERROR",
    closing: "It looks like this package has a loading problem: see the messages for details.",
  }),
  loadStep("load-bare", "whether the package can be loaded with stated dependencies", {
    name: "load-needs-default-package",
    why: "A session need not have stats, utils or methods attached.",
    hint: "Import what is missing in NAMESPACE, or call it as pkg::name.",
    onError: "NOTE",
    closing: "It looks like this package (or one of its dependent packages) has an unstated dependence on a " +
      "standard package. All dependencies must be declared in DESCRIPTION.",
  }),
  loadStep("unload", "whether the package can be unloaded cleanly", {
    name: "detach-failed",
    why: "detach() fails or warns for the package.",
    hint: "Look at .onDetach, or at the step before if the package did not load.",
    onError: "WARNING",
    onWarning: "WARNING",
  }),
  loadStep("load-namespace", "whether the namespace can be loaded with stated dependencies", {
    name: "namespace-load-failed",
    why: "A saved object can load a namespace before any package but base is attached.",
    hint: "Import what is missing in NAMESPACE, or call it as pkg::name.",
    onError: "WARNING",
    onWarning: "NOTE",
    closing: "A namespace must be able to be loaded with just the base namespace loaded: otherwise if the " +
      "namespace gets loaded by a saved object, the session will be unable to start.\n" +
      "Probably some imports need to be declared in the NAMESPACE file.",
  }),
  loadStep("unload-namespace", "whether the namespace can be unloaded cleanly", {
    name: "namespace-unload-failed",
    why: "unloadNamespace() fails or warns for the package.",
    hint: "Look at .onUnload.",
    onError: "WARNING",
    onWarning: "WARNING",
  }),
  loadStep("load-off-path", "loading without being on the library search path", {
    name: "load-needs-library-path",
    why: "library(lib.loc = ) may load a package from a library that is not in .libPaths().",
    hint: "Use the libname that the hook is given.",
    onError: "WARNING",
    closing: "It looks like this package has a loading problem when not on .libPaths: see the messages for details.",
  }),
];
