/** `deno task bundle`: a quick build, `dist/rinst-dev`, that runs on the installed Deno. */
import { assetPath } from "../../runtime/host/assets.ts";
import { removeIfPresent } from "../cli/paths.ts";
import { buildApplication, inStagingFolder } from "./application.ts";
import { developmentLauncher } from "./launcher.ts";

await inStagingFolder(async (staging) => {
  const application = assetPath("dist/dev");
  await buildApplication(`${staging}/app`);
  Deno.writeTextFileSync(`${staging}/launcher`, developmentLauncher(application), { mode: 0o755 });
  removeIfPresent(application);
  Deno.renameSync(`${staging}/app`, application);
  Deno.renameSync(`${staging}/launcher`, assetPath("dist/rinst-dev"));
});
