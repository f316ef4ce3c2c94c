/** The elements of a package's ALTREP vectors, which `assets/shim/altrep.c` gets from the methods of their class. */
import * as r from "../../api.ts";
import { callShimRoutine } from "./calls.ts";

function viewElements({ type, length }: r.AnyVector, address: bigint): unknown {
  const width = type === "raw" ? 1 : type === "double" ? 8 : type === "complex" ? 16 : 4;
  const memory = Deno.UnsafePointerView.getArrayBuffer(Deno.UnsafePointer.create(address)!, length * width);
  return width === 1 ? new Uint8Array(memory) : width === 4 ? new Int32Array(memory) : new Float64Array(memory);
}

export const altrepSource: r.ElementSource = {
  /** Numbers stay in the memory of the class where it has any, so that R sees what the class writes there. */
  load(vector) {
    const elements = callShimRoutine("rinst_load_altrep", vector);
    return elements.type === "externalptr" ? viewElements(vector, elements.address) : (elements as r.AnyVector).data;
  },
  select(vector, oneBasedIndices) {
    const elements = callShimRoutine("rinst_subset_altrep", vector, r.integerVector(oneBasedIndices.slice()));
    const result = elements.refs > 0 ? r.clone(elements) : elements;
    result.attrs = null;
    return result as r.AnyVector;
  },
  summarize(vector, name, skipsNa) {
    const summary = callShimRoutine("rinst_summarize_altrep", vector, r.symbol(name), r.bool(skipsNa));
    return summary === r.NULL ? null : summary;
  },
};
