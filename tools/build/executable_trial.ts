/** Tries a built executable on the jobs that need its shipped files to be visible to other programs and threads. */

/** R code that stops if the job fails. */
const JOBS: Record<string, string> = {
  "R.home()": `
    header <- R.home("include/Rinternals.h")
    stopifnot(file.exists(header), system2("test", c("-r", shQuote(header))) == 0)`,
  "a compiled library": `
    if (nzchar(Sys.which("cc"))) {
      writeLines(c("#include <Rinternals.h>", "SEXP answer(void) { return Rf_ScalarInteger(42); }"), "answer.c")
      stopifnot(system2(R.home("bin/R"), "CMD SHLIB answer.c") == 0)
      dyn.load("./answer.so")
      stopifnot(.Call("answer") == 42)
    }`,
  "text in a PNG": `
    drawLabel <- function(label) {
      png(path <- tempfile(), 100, 100); par(mar = rep(0, 4)); plot.new(); text(0.5, 0.5, label); dev.off()
      readBin(path, "raw", 1e6)
    }
    stopifnot(!identical(drawLabel("rinst"), drawLabel("")))`,
  "a worker": `
    cluster <- parallel::makeCluster(1)
    stopifnot(parallel::clusterEvalQ(cluster, 1 + 1) == 2, unlist(parallel::mclapply(1:2, identity)) == 1:2)
    parallel::stopCluster(cluster)`,
};
const TIMEOUT_MILLISECONDS = 300_000;

/** Returns which job `executable` fails and why, or `null`. `directory` takes its caches and files. */
export async function findFailingJob(executable: string, directory: string): Promise<string | null> {
  Deno.mkdirSync(directory, { recursive: true });
  const env = { XDG_CACHE_HOME: `${directory}/cache`, XDG_DATA_HOME: `${directory}/data` };
  for (const [name, code] of Object.entries(JOBS)) {
    const args = ["--vanilla", "-e", code], signal = AbortSignal.timeout(TIMEOUT_MILLISECONDS);
    try {
      const { success, stderr } = await new Deno.Command(executable, { args, cwd: directory, env, signal }).output();
      if (!success) return `${name}: ${new TextDecoder().decode(stderr).trim()}`;
    } catch (error) {
      return `${name}: ${(error as Error).message}`;
    }
  }
  return null;
}
