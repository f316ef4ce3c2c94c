/** V8 represents a part of a string as a view that keeps the whole string alive. These functions copy such parts. */

/** V8 copies shorter parts itself. */
const MIN_VIEW_LENGTH = 13;
/** Keeping a source of up to this length alive costs less than copying its parts. */
const MAX_RETAINED_LENGTH = 255;

/** A string equal to `text` that keeps no other string alive. */
export function detachText(text: string): string {
  if (text.length < MIN_VIEW_LENGTH) return text;
  const copy = text[0] + text.slice(1);
  // Reading a concatenation flattens it into new storage. The comparison keeps V8 from removing the read.
  return copy.charCodeAt(0) === text.charCodeAt(0) ? copy : text;
}

/**
 * A string equal to `part` that keeps at most twice its length alive, given that `source` does. It is copied when the
 * length falls below a power of two, so shortening a string step by step takes linear time in total.
 */
export function detachPart(part: string, source: string): string {
  if (source.length <= MAX_RETAINED_LENGTH || Math.clz32(part.length) <= Math.clz32(source.length)) return part;
  return detachText(part);
}

/** `detachPart` for each of `parts`, in place. */
export function detachParts(parts: string[], source: string): string[] {
  if (source.length <= MAX_RETAINED_LENGTH) return parts;
  for (let i = 0; i < parts.length; i++) parts[i] = detachPart(parts[i], source);
  return parts;
}
