/**
 * Page faults cost more than arithmetic on a long vector. So glibc is told to keep the blocks that are freed, and the
 * kernel to back the heap with huge pages, of which one fault brings in 2 MB.
 */
import { paceCollection } from "./memory.ts";
import { addressOfBuffer, systemLibrary } from "./shared_library.ts";

const M_TRIM_THRESHOLD = -1, M_TOP_PAD = -2, M_MMAP_THRESHOLD = -3, MADV_HUGEPAGE = 14, MADV_NOHUGEPAGE = 15;
/** Blocks from this size on are mapped apart from the heap. glibc allows no more. */
const LEAST_MAPPED_BYTES = 32 << 20, PAGE_BYTES = 4096n;

const libc = systemLibrary(["libc.so.6"], {
  mallopt: { parameters: ["i32", "i32"], result: "i32" },
  madvise: { parameters: ["usize", "usize", "i32"], result: "i32" },
  sbrk: { parameters: ["isize"], result: "usize" },
});

/** The end of the heap when it was last looked at; `null` under another C library, which keeps its own ways. */
let heapEnd: bigint | null | undefined, heapStart = 0n;

function tune(): bigint | null {
  try {
    const { mallopt, sbrk } = libc();
    mallopt(M_MMAP_THRESHOLD, LEAST_MAPPED_BYTES);
    mallopt(M_TRIM_THRESHOLD, 128 << 20);
    mallopt(M_TOP_PAD, 64 << 20);
    return heapStart = sbrk(0n);
  } catch {
    return null;
  }
}

function advise(start: bigint, end: bigint, advice: number): void {
  libc().madvise(start & -PAGE_BYTES, end - (start & -PAGE_BYTES), advice);
}

/**
 * Some virtual machines hand free huge pages back to their host, and then take several times as long to fetch one as
 * to fetch its small pages. This many such faults put an end to huge pages.
 */
let patience = 3;
const HUGE_PAGE_BYTES = 2 << 20, SLOW_FAULT_MILLISECONDS = 4, MOST_TRIED_BYTES = 128 << 20;

/** Brings in the buffer's pages for as long as they come quickly. */
function tryPages(buffer: ArrayBuffer): void {
  const bytes = new Uint8Array(buffer, 0, Math.min(buffer.byteLength, MOST_TRIED_BYTES));
  for (let at = 0; at < bytes.length && patience > 0; at += HUGE_PAGE_BYTES) {
    const before = performance.now();
    bytes[at] = 0;
    if (performance.now() - before > SLOW_FAULT_MILLISECONDS) patience--;
  }
}

export function allocateLargeBuffer(size: number): ArrayBuffer {
  paceCollection(size);
  if (heapEnd === undefined) heapEnd = tune();
  if (heapEnd === null || patience <= 0) return new ArrayBuffer(size);
  // The part of the heap that glibc has not just added is cleared here, which brings its pages in.
  const before = performance.now(), buffer = new ArrayBuffer(size), pages = Math.ceil(size / HUGE_PAGE_BYTES);
  if (performance.now() - before > pages * SLOW_FAULT_MILLISECONDS) patience -= pages;
  const start = addressOfBuffer(buffer), end = libc().sbrk(0n);
  if (start > end) advise(start, start + BigInt(size), MADV_HUGEPAGE);
  if (end > heapEnd) advise(heapEnd, end, MADV_HUGEPAGE);
  heapEnd = end;
  if (size >= HUGE_PAGE_BYTES) tryPages(buffer);
  if (patience <= 0) {
    advise(start, start + BigInt(size), MADV_NOHUGEPAGE);
    advise(heapStart, end, MADV_NOHUGEPAGE);
  }
  return buffer;
}
