#!/bin/sh
# The `rinst` that npm installs from a git URL. Its first run builds the executable into the user's cache.
# Building during the installation would not do: npm mishandles a global install from git that has scripts.
self=$(readlink -f "$0")
root=${self%/tools/build/*}
cache=${XDG_CACHE_HOME:-${HOME:-/dev/null}/.cache}/rinst
built=$cache/installed$root

if [ ! -x "$built/rinst" ] || [ "$self" -nt "$built/rinst" ]; then
  fail() { echo "rinst: $1" >&2; exit 1; }
  # Deno does not take a folder below node_modules for a project.
  mkdir -p "$built" && staging=$(mktemp -d "$cache/building.XXXXXX") ||
    fail "cannot write to $cache; set XDG_CACHE_HOME to a folder of yours"
  trap 'rm -rf "$staging"' EXIT
  trap 'exit 130' HUP INT TERM
  [ ! -t 2 ] || echo "rinst: building, which is needed only once" >&2
  cp -R "$root/." "$staging" && (cd "$staging" && npx -y deno@2.9.6 task compile) </dev/null >"$staging/log" 2>&1 ||
    fail "the build failed: $(tail -n 20 "$staging/log")"
  mv -f "$staging/dist/rinst" "$built/rinst"
  ln -sf rinst "$built/Rscript"
  rm -rf "$staging"
fi
[ "${0##*/}" = Rscript ] && exec "$built/Rscript" "$@"
exec "$built/rinst" "$@"
