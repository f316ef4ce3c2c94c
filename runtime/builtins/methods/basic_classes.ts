/**
 * The classes that every session has. A line holds the name, flags, the direct superclasses and the
 * class's own slots. Flags: `V` virtual, `U` a union, `S` sealed, `3` an S3 class, `B` a basic type, `R` a reference
 * class, `H` hidden from the lists of subclasses. After a superclass, `!` asks for an explicit coercion and `*` marks
 * the data part.
 */
const TABLE = `
ANY VS; VIRTUAL VS; missing VS; vector VS; language VS; S3 VS; S4 VS; nonStructure V; nonstandardGeneric VS
OptionalFunction VUS; PossibleMethod VUS optionalMethod; optionalMethod VS
data.frameRowLabels VU; SuperClassMethod VU; refObject VU
oldClass V3 .S3Class:character
logical BS vector; numeric BS vector; character BS vector data.frameRowLabels SuperClassMethod
integer BS double! numeric vector data.frameRowLabels; double BS numeric vector
complex BS vector; raw BS vector; expression BS vector; list BS vector
function BS OptionalFunction PossibleMethod; NULL BS OptionalFunction optionalMethod; builtin BS; special BS
environment BS refObject; externalptr BS refObject; name BS language refObject; call BS language
{ BS language; if BS language; <- BS language; for BS language; while BS language; repeat BS language; ( BS language
structure VS vector!; array BS structure; matrix BS array
.environment S environment! .xData:environment; .externalptr S externalptr! .xData:externalptr
.name S name! .xData:name; .NULL S NULL! .xData:NULL; .Other S label:character
ts 3S structure oldClass .Data:vector tsp:numeric; mts 3 matrix ts .Data:vector
factor 3 integer* oldClass levels:character; ordered 3 factor
data.frame 3S list* oldClass names:character row.names:data.frameRowLabels
formula 3 oldClass; table 3S oldClass; summary.table 3 oldClass; summaryDefault V3S table; anova V3SH data.frame
anova.glm V3S oldClass; anova.glm.null V3S anova.glm; lm V3S oldClass; mlm V3S lm; aov V3S lm; maov V3S mlm aov
glm V3S lm; glm.null V3S glm; Date V3S oldClass; POSIXt V3S oldClass; POSIXct V3S POSIXt; POSIXlt V3S POSIXt
density V3S oldClass; dump.frames V3S oldClass; hsearch V3S oldClass; integrate V3S oldClass; libraryIQR V3S oldClass
logLik V3S oldClass; mtable V3S oldClass; packageInfo V3S oldClass; packageIQR V3S oldClass; recordedplot V3S oldClass
rle V3S oldClass; socket V3S oldClass
namedList S list* names:character; signature S character* names:character package:character
className - character* package:character; ObjectsWithPackage S character* package:character
classRepresentation S slots:list contains:list virtual:logical prototype:ANY validity:OptionalFunction access:list \
  className:character package:character subclasses:list versionKey:externalptr sealed:logical
ClassUnionRepresentation S classRepresentation; classPrototypeDef S object:ANY slots:character dataPart:logical
SClassExtension - subClass:character superClass:character package:character coerce:function test:function \
  replace:function simple:logical by:character dataPart:logical distance:numeric
conditionalExtension - SClassExtension; classGeneratorFunction - function* className:character package:character
MethodDefinition S function* target:signature defined:signature generic:character
derivedDefaultMethod - MethodDefinition; internalDispatchMethod - derivedDefaultMethod internal:character
SealedMethodDefinition S MethodDefinition; MethodWithNext S MethodDefinition nextMethod:PossibleMethod excluded:list
genericFunction S function* generic:character package:character group:list valueClass:character signature:character \
  default:optionalMethod skeleton:call
standardGeneric - genericFunction; groupGenericFunction S genericFunction groupMembers:list
nonstandardGenericFunction S genericFunction nonstandardGeneric
nonstandardGroupGenericFunction S groupGenericFunction nonstandardGeneric
listOfMethods S namedList arguments:character signatures:list generic:genericFunction
LinearMethodsList S methods:list arguments:list classes:list generic:genericFunction
MethodSelectionReport S generic:character allSelections:character target:character selected:character \
  candidates:list note:character
sourceEnvironment S .environment packageName:character dateCreated:POSIXt sourceFile:character
traceable VS original:PossibleMethod source:environment; functionWithTrace S function* traceable
MethodDefinitionWithTrace S MethodDefinition traceable; MethodWithNextWithTrace S MethodWithNext traceable
genericFunctionWithTrace S genericFunction traceable; standardGenericWithTrace S standardGeneric traceable
nonstandardGenericWithTrace S nonstandardGeneric traceable
groupGenericFunctionWithTrace S groupGenericFunction traceable
derivedDefaultMethodWithTrace S derivedDefaultMethod traceable
refClass VU refObject; envRefClass R .environment refClass; refGeneratorSlot R envRefClass; localRefClass R envRefClass
refClassRepresentation - classRepresentation fieldClasses:list fieldPrototypes:environment refMethods:environment \
  refSuperClasses:character
refObjectGenerator - classGeneratorFunction refClass generator:refGeneratorSlot
refMethodDef - function* SuperClassMethod mayCall:character name:character refClassName:character \
  superClassMethod:SuperClassMethod
refMethodDefWithTrace - refMethodDef traceable; externalRefMethod - refMethodDef actual:function
activeBindingFunction - function*; defaultBindingFunction - activeBindingFunction field:character className:character
uninitializedField - field:character className:character`;

export interface BasicClass {
  readonly name: string;
  readonly flags: string;
  readonly superclasses: readonly { name: string; isSimple: boolean; isDataPart: boolean }[];
  readonly slots: readonly string[][];
}

export function basicClasses(): BasicClass[] {
  return TABLE.trim().split(/[;\n]/).map((line) => {
    const [name, flags, ...parts] = line.trim().split(/ +/);
    const superclasses = parts.filter((part) => !part.includes(":")).map((part) => (
      { name: part.replace(/[!*]$/, ""), isSimple: !part.endsWith("!"), isDataPart: part.endsWith("*") }
    ));
    const slots = parts.filter((part) => part.includes(":")).map((part) => part.split(":"));
    return { name, flags, superclasses, slots };
  });
}
