/** Runs GNU R's `R CMD check` off the network: it is given a local repository that lists the fixtures' packages. */
const LISTED = ["absentone", "absenttwo", "absentthree", "absentpkg"];

export function gnuCheck(args: string[], cwd: string) {
  const folder = Deno.makeTempDirSync();
  Deno.mkdirSync(`${folder}/src/contrib`, { recursive: true });
  Deno.writeTextFileSync(
    `${folder}/src/contrib/PACKAGES`,
    LISTED.map((name) => `Package: ${name}\nVersion: 1.0\n`).join("\n"),
  );
  const rows = ["CRAN", "BioCsoft", "BioCann", "BioCexp"].map((name) =>
    `${name}\t${name}\tfile://${folder}\tTRUE\tTRUE\tTRUE\tTRUE\n`
  );
  const heading = "menu_name\tURL\tdefault\tsource\twin.binary\tmac.binary\n";
  Deno.writeTextFileSync(`${folder}/repositories`, heading + rows.join(""));
  Deno.writeTextFileSync(`${folder}/profile.R`, `options(repos = c(CRAN = "file://${folder}"))\n`);
  const env = {
    LANG: "C.UTF-8",
    R_PROFILE: `${folder}/profile.R`,
    R_REPOSITORIES: `${folder}/repositories`,
    _R_CHECK_FORCE_SUGGESTS_: "false",
  };
  new Deno.Command("R", { args: ["CMD", "check", ...args], cwd, env }).outputSync();
  Deno.removeSync(folder, { recursive: true });
}
