/** The shell scripts that start Deno on a built application. They avoid starting any other process. */
import { V8_FLAGS } from "../../runtime/host/self.ts";
import { shellWord } from "../cli/paths.ts";
import { ENTRY } from "./application.ts";

/** Expects the application's folder in `$app`. */
function launchLines(deno: string): string {
  return `case $0 in /*) RINST_EXECUTABLE=$0 ;; *) RINST_EXECUTABLE=$PWD/$0 ;; esac
export RINST_EXECUTABLE DENO_NO_UPDATE_CHECK=1
exec ${deno} run --quiet --allow-all --no-config --no-lock --no-npm --v8-flags=${V8_FLAGS} "$app/${ENTRY}" "$@"
`;
}

export function developmentLauncher(application: string): string {
  return `#!/bin/sh\napp=${shellWord(application)}\n${launchLines(shellWord(Deno.execPath()))}`;
}

/** The start of a self-extracting file. A gzipped tar of Deno and the application follows it. */
export function selfExtractingHeader(fingerprint: string): string {
  const header = `#!/bin/sh
# rinst: this header, then an archive that is unpacked into the user's cache on first use.
app=\${XDG_CACHE_HOME:-\${HOME:-/dev/null}/.cache}/rinst/${fingerprint}
if [ ! -x "$app/deno" ]; then
  fail() { echo "rinst: $1; set XDG_CACHE_HOME to a folder of yours with 200 MB free" >&2; exit 1; }
  cache=\${app%/*}
  if ! mkdir -p "$cache" 2>/dev/null || [ ! -w "$cache" ]; then
    cache=\${TMPDIR:-/tmp}/rinst-cache-$(id -u)
    mkdir -m 700 "$cache" 2>/dev/null
    [ -O "$cache" ] && [ ! -L "$cache" ] || fail "cannot use $cache"
    app=$cache/${fingerprint}
  fi
  if [ ! -x "$app/deno" ]; then
    staging=$(mktemp -d "$cache/unpacking.XXXXXX") || fail "cannot write to $cache"
    trap 'rm -rf "$staging"' EXIT
    trap 'exit 130' HUP INT TERM
    tail -n +ARCHIVE_LINE "$0" | tar -xzmof - -C "$staging" || fail "cannot unpack into $cache"
    # The rename fails when another rinst got there first, which is as good.
    mv -T "$staging" "$app" 2>/dev/null || rm -rf "$staging"
    [ -x "$app/deno" ] || fail "cannot run $app/deno (remove $app if it is damaged)"
  fi
fi
${launchLines('"$app/deno"')}`;
  return header.replace("ARCHIVE_LINE", String(header.split("\n").length));
}
