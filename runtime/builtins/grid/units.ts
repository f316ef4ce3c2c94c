/** Constructing and combining units. */
import { arg, asCharacter, asDouble, builtinsOf, callNamed, characterVector, doubleVector } from "../../api.ts";
import { expression, fieldOf, firstInteger, getStrings, hasClass, isFactor, isObject, NULL } from "../../api.ts";
import { RError, type RValue } from "../../api.ts";
import { concatenateUnits, dropRelativeTerms, scaleUnit } from "../../graphics/grid/unit_arithmetic.ts";
import { summarizeInParallel, summarizeUnits } from "../../graphics/grid/unit_arithmetic.ts";
import { createSimpleUnit, createUnit, getElements, getTerms, getUnitName } from "../../graphics/grid/unit_values.ts";
import { isArithmeticCode, isGrobCode, isStringCode, isUnit, parseUnitName } from "../../graphics/grid/unit_values.ts";
import { setUnitUpgrader, toUnit, wrapElements } from "../../graphics/grid/unit_values.ts";

const builtin = builtinsOf("grid");
const unitArgument = arg.custom((x) => toUnit(x, "object is not coercible to a unit"));
const unitsArgument = (values: readonly RValue[]) => values.map((x) => toUnit(x));

setUnitUpgrader((x) => callNamed("grid::upgradeUnit", [x]));

function validateData(data: RValue, code: number): RValue {
  if (isStringCode(code)) {
    if (data.type === "language" || data.type === "symbol") return expression([data]);
    if (data.type === "character" || data.type === "expression") return data;
    throw new RError("no string supplied for 'strwidth/height' unit");
  }
  if (!isGrobCode(code)) {
    if (data !== NULL && !isArithmeticCode(code)) throw new RError("non-NULL value supplied for plain unit");
    return data;
  }
  if (data.type === "character") data = callNamed("grid::gPath", [data]);
  if (data.type !== "list" || !hasClass(data, "grob") && !hasClass(data, "gPath")) {
    throw new RError("no 'grob' supplied for 'grobwidth/height' unit");
  }
  if (hasClass(data, "gPath") && firstInteger(fieldOf(data, "n")) > 1) {
    throw new RError("'gPath' must have depth 1 in 'grobwidth/height' units");
  }
  return data;
}

builtin("unit", "x, units, data = NULL", [arg.value, arg.value, arg.value], (x, units, data) => {
  if (isUnit(x) && x.type === "double") return x;
  const amounts = asDouble(isObject(x) ? callNamed("as.numeric", [x]) : x).data;
  const names = getStrings(asCharacter(isFactor(units) ? callNamed("as.character", [units]) : units));
  if (amounts.length === 0 || names.length === 0) throw new RError("'x' and 'units' must have length > 0");
  const codes = names.map(parseUnitName), [first] = codes;
  if (codes.length === 1 && !isStringCode(first) && !isGrobCode(first) && !isArithmeticCode(first)) {
    return createSimpleUnit(doubleVector(amounts.slice()), first);
  }
  const length = Math.max(amounts.length, codes.length);
  const items = data.type === "list" && !hasClass(data, "grob") && !hasClass(data, "gPath") ? data.data : [data];
  if (items.length > 1 && items.length !== length) {
    throw new RError("data must be either NULL, have length 1, or match the length of the final unit vector");
  }
  return createUnit(Array.from({ length }, (_, i) => {
    const code = codes[i % codes.length];
    return { amount: amounts[i % amounts.length], data: validateData(items[i % items.length] ?? NULL, code), code };
  }));
});

builtin("unit.c", "..., check = TRUE", [arg.dots, arg.flag], ({ values }) => {
  if (values.length === 0) throw new RError("'unit.c' needs at least one unit");
  return concatenateUnits(unitsArgument(values));
});

for (const summary of ["min", "max", "sum"] as const) {
  builtin(`unit.p${summary}`, "...", [arg.dots], ({ values }) => summarizeInParallel(unitsArgument(values), summary));
}

builtin("absolute.size", "unit", [unitArgument], dropRelativeTerms);

/** With `allowSimple = FALSE` the result is a list of terms. */
builtin("as.unit", "x, allowSimple = TRUE", [unitArgument, arg.flag], (x, allowsSimple) => {
  return allowsSimple || x.type === "list" ? x : wrapElements([...getElements(x)]);
});

builtin("addUnits", "e1, e2", [unitArgument, unitArgument], (a, b) => summarizeInParallel([a, b], "sum"));
builtin("scaleUnit", "x, factors", [unitArgument, arg.doubles], (x, factors) => scaleUnit(x, factors.data));

builtin("summarizeUnits", "summary, ...", [arg.choice("sum", "min", "max"), arg.dots], (summary, { values }) => {
  return summarizeUnits(unitsArgument(values.filter((x) => x !== NULL)), summary);
});

builtin("getUnitAmounts", "x", [unitArgument], (x) => {
  return doubleVector(x.type === "double" ? x.data.slice() : Float64Array.from(getTerms(x), ({ amount }) => amount));
});

builtin("getUnitNames", "x", [arg.value], (x) => {
  return characterVector(getTerms(toUnit(x, "Not a unit object")).map(({ code }) => getUnitName(code)));
});
