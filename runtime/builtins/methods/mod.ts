/** S4 and Reference Classes. Their code is loaded by the first call into it, or by the first S4 instance. */
import { arg, builtinsOnDemand, primitive, TRUE } from "../../api.ts";
import { s4Hooks } from "../../eval/methods.ts";
import { onDemand } from "../../host/on_demand.ts";
import { deparseHooks } from "../../syntax/deparse.ts";

const load = onDemand(import.meta, () => import("./package.ts"));

builtinsOnDemand("base", "standardGeneric .cache_class", load);
builtinsOnDemand(
  "methods",
  `new is slot slot<- .hasSlot validObject getDataPart callNextMethod callGeneric .initializeSlots .instance .setSlots
  .classDefinition .storedClass .classNames .storeClass .adoptClass .forgetClass .linkClasses .superclassNames .extends
  .explicitSteps .asSuperclass .prototypeInstance .isBasicClass .basicClassParts .knownGeneric .knownGenerics
  .registerGeneric .forgetGeneric .addMethod .dropMethod .adoptMethods .abandonMethods .definedMethods .inheritedMethods
  .selectedMethod .signatureLength .enablePrimitiveMethods .referenceField .setReferenceField .initializeReference
  .initializeFields .installMethod .namesUsedBy .checkField .explainArgumentError`,
  load,
);

primitive(".isMethodsDispatchOn", "onOff = NULL", [arg.value], () => TRUE);

s4Hooks.inheritance = (object) => load().inheritanceOf(object);
s4Hooks.generic = (name, object, position) => load().primitiveGenericFor(name, object, position);
s4Hooks.computedSlot = (object, name) => load().computedSlot(object, name);
s4Hooks.assignSlot = (object, name, value) => load().assignSlot(object, name, value, "@");
deparseHooks.slotNames = (object) => load().slotNamesOf(object);
