/** The memory limit that Linux control groups put on this process, as containers, Slurm and systemd set it. */

function readTextOrEmpty(path: string): string {
  try {
    return Deno.readTextFileSync(path);
  } catch {
    return "";
  }
}

/** The least limit in bytes of this process's group and its ancestors, or `Infinity`. `root` is a prefix for tests. */
export function getControlGroupMemoryLimit(root = ""): number {
  let limit = Infinity;
  const memberships = readTextOrEmpty(`${root}/proc/self/cgroup`).matchAll(
    /^\d+:(|(?:.*,)?memory(?:,[^:]*)?):(\/.*)$/gm,
  );
  for (const [, controllers, group] of memberships) {
    // Version 2 lists no controllers.
    const [mount, file] = controllers === "" ? ["", "memory.max"] : [`/${controllers}`, "memory.limit_in_bytes"];
    // In a container the group itself may be mounted as the root, so levels that do not exist are passed over.
    for (const parts = group.split("/"); parts.length > 0; parts.pop()) {
      const text = readTextOrEmpty(`${root}/sys/fs/cgroup${mount}${parts.join("/")}/${file}`);
      limit = Math.min(limit, Number(text) || Infinity);
    }
  }
  return limit;
}
