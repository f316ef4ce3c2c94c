/** The class graph as R code sees it: class representations with their extension objects. */
import * as r from "../../api.ts";
import { arg, NULL, RError, type RValue } from "../../api.ts";
import { parseFormals } from "../../eval/natives.ts";
import * as graph from "./class_graph.ts";
import { changes, classFor, type Path, type S4Class } from "./class_graph.ts";
import { builtin, entriesOf, instance, listOfEntries, textAttr } from "./metadata.ts";

const COERCE_FORMALS = parseFormals("from, strict = TRUE");
const TEST_FORMALS = parseFormals("object");
const REPLACE_FORMALS = parseFormals("from, to, value");

function extensionObject(path: Path): RValue {
  const { from, to, links, newest } = path, [first] = links;
  if (links.length === 1 && first.explicit !== null) return first.explicit;
  const calling = (formals: RValue, fn: string, ...args: (string | RValue)[]) => {
    const body = r.makeCall(fn, args.map((given) => typeof given === "string" ? r.symbol(given) : given));
    return r.makeClosure(formals, body, r.namespaceOf("methods"));
  };
  return instance(
    path.isConditional ? "conditionalExtension" : "SClassExtension",
    Object.entries({
      subClass: from.className,
      superClass: to.className,
      package: r.string(first.isOwn ? from.packageName : first.to.packageName),
      coerce: calling(COERCE_FORMALS, ".coerceUp", "from", to.className, "strict"),
      test: path.isConditional
        ? calling(TEST_FORMALS, ".passesTests", "object", to.className)
        : r.makeClosure(TEST_FORMALS, r.TRUE, r.namespaceOf("methods")),
      replace: calling(REPLACE_FORMALS, ".replacePart", "from", to.className, "value"),
      simple: r.bool(path.isSimple),
      by: links.length === 1 ? r.allocCharacter(0) : (newest === first ? first.to : newest.from).className,
      dataPart: r.bool(links.length === 1 && first.isDataPart),
      distance: r.double(links.length),
    }),
  );
}

const completed = new WeakMap<S4Class, { at: number; definition: RValue }>();

/** The class representation with every superclass and subclass that is known now. */
export function definitionOf(known: S4Class): RValue {
  const { stored } = known, cached = completed.get(known);
  if (stored === NULL) return NULL;
  if (cached?.at === changes.count) return cached.definition;
  const definition = r.retain(r.clone(stored));
  const superclasses = new Map(entriesOf(r.getAttr(stored, "contains")));
  const contains = [...known.paths].map(([name, path]) =>
    [name, (path.isExplicit ? undefined : superclasses.get(name)) ?? extensionObject(path)] as const
  );
  // The subclasses that the stored definition lists keep their entries and order, and later ones follow.
  const below = new Map(known.subclassPaths().map((path) => [path.from.name, path]));
  const listed = entriesOf(r.getAttr(stored, "subclasses")).filter(([name]) => below.has(name))
    .map(([name, extension]) =>
      [name, below.get(name)!.isExplicit ? extensionObject(below.get(name)!) : extension] as const
    );
  for (const [name] of listed) below.delete(name);
  const later = [...below].map(([name, path]) => [name, extensionObject(path)] as const);
  r.setAttr(definition, "contains", listOfEntries(contains));
  r.setAttr(definition, "subclasses", listOfEntries([...listed, ...later]));
  completed.set(known, { at: changes.count, definition });
  return definition;
}

function store(definition: RValue): S4Class {
  const className = r.getAttr(definition, "className");
  if (className.type !== "character" || className.length !== 1) throw new RError("invalid class definition");
  const known = graph.reserveClass(r.firstString(className)!, textAttr(definition, "package"));
  known.stored = definition;
  return known;
}

function placeOf(className: RValue): S4Class {
  const name = r.firstString(className)!, packageName = textAttr(className, "package"), known = classFor(className);
  const isElsewhere = known?.basic === null && packageName !== "" && packageName !== "methods" &&
    known.packageName !== packageName && known.packageName === ".GlobalEnv";
  return known === undefined || isElsewhere ? graph.reserveClass(name, packageName) : known;
}

/** Takes in a definition that was made elsewhere, with the direct links that it lists. */
function adopt(definition: RValue): void {
  const known = store(definition);
  for (const [slot, end] of [["contains", "superClass"], ["subclasses", "subClass"]]) {
    for (const [, extension] of entriesOf(r.getAttr(definition, slot))) {
      if (r.firstDouble(r.getAttr(extension, "distance")) > 1) continue;
      const other = placeOf(r.getAttr(extension, end)), isOwn = slot === "contains";
      const [from, to] = isOwn ? [known, other] : [other, known];
      if (from === to || from.links.some((link) => link.to === to)) continue;
      const flag = (name: string) => r.firstLogical(r.getAttr(extension, name)) === 1, isSimple = flag("simple");
      const explicit = isSimple ? null : r.retain(extension);
      graph.addLink({ from, to, isSimple, isDataPart: flag("dataPart"), explicit, isOwn });
    }
  }
}

const CLASS = arg.custom(classFor);

builtin(".classDefinition", "Class", [CLASS], (known) => known === undefined ? NULL : definitionOf(known));

builtin(".storedClass", "Class", [CLASS], (known) => known?.stored ?? NULL);

builtin(".isBasicClass", "Class", [CLASS], (known) => r.bool(known?.isBasicType === true));

builtin(".classNames", "", [], () => {
  const defined = [...graph.classesByName().values()].flat().filter((known) => known.isDefined);
  return r.withNames(r.characterVector(defined.map(({ name }) => name)), defined.map((known) => known.packageName));
});

builtin(".basicClassParts", "name", [arg.string], (name) => {
  const { flags, superclasses, slots } = graph.findClass(name, "methods")!.basic!;
  return r.namedList({
    flags: r.characterVector([...flags]),
    contains: r.characterVector(superclasses.map((superclass) => superclass.name)),
    slots: listOfEntries(slots.map(([slot, slotClass]) => [slot, r.string(slotClass)])),
  });
});

builtin(".storeClass", "definition, isNew = FALSE", [arg.value, arg.flag], (definition, isNew) => {
  const known = store(definition);
  if (isNew) {
    graph.dropLinks([
      ...known.links.filter(({ isOwn }) => isOwn),
      ...known.sublinks.filter(({ isOwn }) => !isOwn),
    ]);
  }
  return NULL;
});

builtin(".adoptClass", "definition", [arg.value], (definition) => (adopt(definition), NULL));

builtin(".forgetClass", "Class", [CLASS], (known) => {
  if (known !== undefined && known.basic === null) graph.forgetClass(known);
  return NULL;
});

builtin(
  ".linkClasses",
  "from, to, own = FALSE, dataPart = FALSE, explicit = NULL",
  [arg.value, arg.value, arg.flag, arg.flag, arg.orNull(arg.value)],
  (from, to, isOwn, isDataPart, explicit) => {
    if (explicit !== null) r.retain(explicit);
    graph.addLink({ from: placeOf(from), to: placeOf(to), isSimple: explicit === null, isDataPart, explicit, isOwn });
    return NULL;
  },
);

builtin(".superclassNames", "Class", [CLASS], (known) => r.characterVector([...known?.paths.keys() ?? []]));

/** `NA` for a conditional extension. */
builtin(".extends", "class1, class2", [arg.character, arg.string], (from, to) => {
  if (to === "ANY" || r.firstString(from) === to) return r.TRUE;
  const path = classFor(from)?.paths.get(to);
  return path?.isConditional ? r.NA : r.bool(path !== undefined);
});

/** For each link on the way to a superclass, its extension object if it is explicit; `NULL` if none is. */
builtin(".explicitSteps", "class1, class2", [CLASS, arg.string], (known, to) => {
  const path = known?.paths.get(to);
  return path?.isExplicit ? listOfEntries(path.links.map((link) => [link.to.name, link.explicit ?? NULL])) : NULL;
});

r.primitive(".cache_class", "class, extends", [arg.string, arg.character], (name, superclasses) => {
  const from = placeOf(r.string(name));
  for (const superclass of r.getStrings(superclasses)) {
    if (superclass === name || from.paths.has(superclass!)) continue;
    const to = placeOf(r.string(superclass));
    graph.addLink({ from, to, isSimple: true, isDataPart: false, explicit: null, isOwn: true });
  }
  return superclasses;
});
