/** The encoding of strings that declare none: UTF-8, or ASCII with opaque high bytes in the C locale. */
export let isUtf8Locale = true;

export function setUtf8Locale(isUtf8: boolean): void {
  isUtf8Locale = isUtf8;
}
