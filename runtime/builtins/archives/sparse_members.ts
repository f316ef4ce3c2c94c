/** Sparse members of tar archives, in GNU tar's formats: the old header, and versions 0.0, 0.1 and 1.0 of pax. */
import { decodeUtf8, RError } from "../../api.ts";
import { EXPANSION_LIMIT } from "../../host/compression.ts";

const BLOCK = 512;

/** `map` alternates the offsets and lengths of the parts that `data` holds one after another. */
export function expandSparseData(name: string, data: Uint8Array, map: readonly number[], size: number): Uint8Array {
  if (size > EXPANSION_LIMIT) throw new RError(`sparse member '${name}' is larger than the limit of 4 GiB`);
  const content = new Uint8Array(size || 0);
  for (let i = 0, dataOffset = 0; i < map.length; dataOffset += map[i + 1], i += 2) {
    const [offset, length] = map.slice(i, i + 2);
    if (!(offset >= 0 && length >= 0 && offset + length <= size && dataOffset + length <= data.length)) {
      throw new RError(`sparse member '${name}' has an invalid map`);
    }
    content.set(data.subarray(dataOffset, dataOffset + length), offset);
  }
  return content;
}

/** The content of a member whose pax `records` have keys that start with `GNU.sparse.`. */
export function expandPaxSparseMember(
  name: string,
  data: Uint8Array,
  records: ReadonlyMap<string, string>,
): Uint8Array {
  const size = Number(records.get("GNU.sparse.realsize") ?? records.get("GNU.sparse.size"));
  const listedMap = records.get("GNU.sparse.map");
  if (listedMap !== undefined) return expandSparseData(name, data, listedMap.split(",").map(Number), size);
  // In version 1.0 the data start with the number of parts and the map, one number to a line.
  let offset = 0;
  const readNumber = () => {
    const end = data.indexOf(10, offset);
    if (end < 0) throw new RError(`sparse member '${name}' has an invalid map`);
    return Number(decodeUtf8(data.subarray(offset, offset = end + 1)));
  };
  const map: number[] = [];
  for (let count = 2 * readNumber(); count > 0; count--) map.push(readNumber());
  return expandSparseData(name, data.subarray(Math.ceil(offset / BLOCK) * BLOCK), map, size);
}
