import { Skipped, step } from "../step.ts";

export default step({
  name: "pdf-manual",
  title: "PDF version of manual",
  rules: {},
  applies: ({ options }) => options.manual,
  find() {
    throw new Skipped("rinst does not run LaTeX; --no-manual leaves this step out");
  },
});
