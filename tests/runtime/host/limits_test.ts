import assert from "node:assert";
import { dirname } from "node:path";
import { getControlGroupMemoryLimit } from "../../../runtime/host/control_groups.ts";
import { selfCommand } from "../../../runtime/host/self.ts";
import { inFolder, runCommand } from "../../rinst_process.ts";

function getLimitWith(files: Record<string, string>) {
  return inFolder({}, (root) => {
    for (const [path, text] of Object.entries(files)) {
      Deno.mkdirSync(dirname(root + path), { recursive: true });
      Deno.writeTextFileSync(root + path, text);
    }
    return getControlGroupMemoryLimit(root);
  });
}

Deno.test("the memory limit is the least of the nested control groups", async () => {
  const version2 = {
    "/proc/self/cgroup": "0::/slurm/job/step\n",
    "/sys/fs/cgroup/slurm/memory.max": "9000\n",
    "/sys/fs/cgroup/slurm/job/memory.max": "5000\n",
    "/sys/fs/cgroup/slurm/job/step/memory.max": "max\n",
  };
  const version1 = {
    "/proc/self/cgroup": "5:cpu,cpuacct:/other\n4:memory:/slurm/job\n",
    "/sys/fs/cgroup/memory/slurm/job/memory.limit_in_bytes": "7000\n",
  };
  const container = { "/proc/self/cgroup": "0::/docker/abc\n", "/sys/fs/cgroup/memory.max": "3000\n" };
  assert.deepEqual(await Promise.all([version2, version1, container, {}].map(getLimitWith)), [
    5000,
    7000,
    3000,
    Infinity,
  ]);
});

for (const [kind, flags] of [["soft", "-S -s"], ["hard", "-s"]]) {
  Deno.test(`infinite recursion is an R error under a small ${kind} stack limit`, async () => {
    const code = 'recurse <- function() recurse(); tryCatch(recurse(), error = function(e) cat("caught"))';
    const command = ["sh", "-c", `ulimit ${flags} 2048; exec "$@"`, "sh", ...selfCommand(), "-e", code];
    assert.equal((await runCommand(command)).stdout, "caught");
  });
}

Deno.test("without HOME the cache is in TMPDIR", () =>
  inFolder({}, async (directory) => {
    const environment = ["env", "-u", "HOME", "-u", "XDG_CACHE_HOME", `TMPDIR=${directory}`];
    const { stdout } = await runCommand([...environment, ...selfCommand(), "-e", "cat(dirname(R.home()))"]);
    assert.equal(stdout, `${Deno.realPathSync(directory)}/rinst-cache-${Deno.uid()}`);
  }));
