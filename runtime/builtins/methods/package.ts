/** The TypeScript half of the methods package. `docs/methods.md` describes how it fits with the R half. */
import { s4Hooks } from "../../eval/methods.ts";
import { inheritanceOf } from "./class_graph.ts";
import { primitiveGenericFor, standardField } from "./primitive_methods.ts";
import { assignSlot, computedSlot, slotNamesOf } from "./slots.ts";
import "./class_objects.ts";
import "./instances.ts";
import "./method_calls.ts";
import "./references.ts";
import "./table_access.ts";

s4Hooks.inheritance = inheritanceOf;
s4Hooks.generic = primitiveGenericFor;
s4Hooks.field = standardField;
s4Hooks.assignSlot = (object, name, value) => assignSlot(object, name, value, "@");

export { assignSlot, computedSlot, inheritanceOf, primitiveGenericFor, slotNamesOf };
