/** The session's locales: those that the environment requests, if the C library has them. */
import { setUtf8Locale } from "../values/native_encoding.ts";
import { toCString } from "./c_strings.ts";
import { systemLibrary } from "./shared_library.ts";

const libc = systemLibrary(["libc.so.6", "libSystem.B.dylib"], {
  newlocale: { parameters: ["i32", "buffer", "pointer"], result: "pointer" },
  uselocale: { parameters: ["pointer"], result: "pointer" },
});

const LC_CTYPE_MASK = Deno.build.os === "darwin" ? 2 : 1;
const INITIALIZED_CATEGORIES = [
  "LC_CTYPE",
  "LC_COLLATE",
  "LC_TIME",
  "LC_MESSAGES",
  "LC_MONETARY",
  "LC_PAPER",
  "LC_MEASUREMENT",
];
const currentLocales = new Map<string, string>();
const loadedLocales = new Map<string, Deno.PointerValue>();

function loadLocale(name: string): Deno.PointerValue {
  if (!loadedLocales.has(name)) {
    loadedLocales.set(name, libc().newlocale(LC_CTYPE_MASK, toCString(name), null));
  }
  return loadedLocales.get(name)!;
}

/** The locale that the environment requests for a category such as `LC_TIME`. */
export function getRequestedLocale(category: string): string {
  return Deno.env.get("LC_ALL") || Deno.env.get(category) || Deno.env.get("LANG") || "C";
}

export function isLocaleInstalled(name: string): boolean {
  return name === "C.UTF-8" || name === "C" || loadLocale(name) !== null;
}

/** Takes the categories that R sets at start-up from the environment. Returns those whose locale is not installed. */
export function initializeLocales(): string[] {
  const fallback = Deno.env.get("LANG") || "C", override = Deno.env.get("LC_ALL");
  return INITIALIZED_CATEGORIES.filter((category) => {
    const name = override || Deno.env.get(category) || fallback, isInstalled = isLocaleInstalled(name);
    setCurrentLocale(category, isInstalled ? name : "C");
    return !isInstalled;
  });
}

export function getCurrentLocale(category: string): string {
  return currentLocales.get(category) ?? "C";
}

/** `name` must be installed. Every locale but `C` has UTF-8 as its native encoding. */
export function setCurrentLocale(category: string, name: string): void {
  currentLocales.set(category, name === "POSIX" ? "C" : name);
  if (category === "LC_CTYPE") setUtf8Locale(getCurrentLocale(category) !== "C");
}

/** Runs `action` with the C library's character classes and transliterations set to those of Unicode. */
export function runInUtf8Locale(action: () => void): void {
  const previous = libc().uselocale(loadLocale("C.UTF-8") ?? loadLocale("en_US.UTF-8"));
  try {
    action();
  } finally {
    libc().uselocale(previous);
  }
}
