import { formalNames } from "../source/syntax.ts";
import { step } from "../step.ts";
import { byCodes, quoted, quotedList } from "../wording.ts";

export default step({
  name: "replacement-functions",
  title: "replacement functions",
  rules: {
    "replacement-value": {
      level: "WARNING",
      why: "R evaluates `f(x) <- y` by calling `f<-` with the argument `value = y`.",
      hint: "Name the last argument `value`.",
      log: (items) => [
        ...quotedList(items.sort(byCodes)),
        "The argument of a replacement function which corresponds to the right",
        "hand side must be named ‘value’.",
      ],
    },
  },
  applies: ({ hasCode }) => hasCode,
  *find({ definitions, namespace }) {
    const methods = namespace.s3Methods.filter(({ generic }) => generic.endsWith("<-")).map(({ name }) => name);
    const candidates = [
      ...definitions.objects.values().filter(({ name }) => /^[^%].*(?<!\.<?)<-$/.test(name) || methods.includes(name)),
      ...definitions.methods.filter(({ generic }) => generic.endsWith("<-"))
        .map((method) => ({ ...method, name: `\\S4method{${method.generic}}{${method.signature?.join() ?? ""}}` })),
    ];
    for (const { name, literal, place } of candidates) {
      if (literal === undefined || formalNames(literal).at(-1) === "value") continue;
      yield {
        rule: "replacement-value",
        place,
        item: name,
        message: `the last argument of ${quoted(name)} is not ‘value’`,
      };
    }
  },
});
