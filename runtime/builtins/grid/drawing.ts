/** Drawing and measuring primitives, paths and glyphs. */
import { arg, asList, builtinsOf, doubleVector, fieldOf, firstDouble, firstString, forceArgument } from "../../api.ts";
import { asCharacter, getStrings, type List, list, namedList, NULL, protect } from "../../api.ts";
import { colorsOf, numbersOf } from "../../graphics/arguments.ts";
import { TRANSPARENT } from "../../graphics/color.ts";
import { type Drawing, type GlyphFont, invertMatrix, transformPoint } from "../../graphics/definitions.ts";
import { createFillingPens } from "../../graphics/grid/fills.ts";
import { locateEdge, measureSize, SHAPE_READERS } from "../../graphics/grid/measurement.ts";
import { PRIMITIVE_PAINTERS } from "../../graphics/grid/primitives.ts";
import { traceDrawing } from "../../graphics/outline.ts";
import { POINTS_PER_INCH } from "../../graphics/regions.ts";
import { getGridState } from "./state.ts";

const builtin = builtinsOf("grid");
const listArgument = arg.custom((x) => x.type === "list" ? x : asList(x));
const INVISIBLE = { visibility: "invisible" } as const;

builtin("drawPrimitive", "kind, x", [arg.string, listArgument], (kind, x) => {
  PRIMITIVE_PAINTERS[kind](getGridState(), x);
  return NULL;
}, INVISIBLE);

/** The width and the height in inches. */
builtin("measurePrimitive", "kind, x", [arg.string, listArgument], (kind, x) => {
  return doubleVector(measureSize(getGridState(), kind, x) ?? [0, 0]);
});

builtin("locatePrimitiveEdge", "kind, x, theta", [arg.string, listArgument, arg.number], (kind, x, angle) => {
  const point = locateEdge(getGridState(), kind, x, angle);
  return point ? doubleVector(point) : NULL;
});

/** `list(x, y)` for each shape, named by its id. */
builtin("outlinePrimitive", "kind, x, n = 100L", [arg.string, listArgument, arg.int], (kind, x, vertexCount) => {
  const shapes = SHAPE_READERS[kind](getGridState(), x, vertexCount);
  const coordinates = shapes.map(({ path }) => {
    const [xs, ys] = [0, 1].map((axis) => doubleVector(path.filter((_, i) => i % 2 === axis)));
    return namedList({ x: xs, y: ys });
  });
  return list(coordinates, shapes.map(({ id }) => `${id}`));
});

/** Strokes or fills, as one path, the shapes that evaluating `expr` draws. */
builtin(
  "paintPath",
  "expr, stroke, fill, rule",
  [arg.lazy, arg.flag, arg.flag, arg.string],
  (expr, isStroked, isFilled, rule) => {
    const state = getGridState(), { canvas } = state, finishRecording = canvas.startRecording(true);
    let drawing: Drawing = [];
    protect(() => state.runInScope(() => forceArgument(expr)), () => drawing = finishRecording());
    const outlineInViewport = () => {
      const toViewport = invertMatrix(state.current.matrix);
      return traceDrawing(drawing, canvas.typesetting).segments.filter(({ kind }) => kind !== "h").map(({ points }) =>
        transformPoint(toViewport, points.at(-2)! / POINTS_PER_INCH, points.at(-1)! / POINTS_PER_INCH)
      );
    };
    const pen = isFilled
      ? createFillingPens(state, 1, outlineInViewport)(0)
      : { ...state.parameters.createPens()(0), fill: TRANSPARENT };
    canvas.paintPath(drawing, isStroked ? pen : { ...pen, color: TRANSPARENT }, rule === "evenodd");
    return NULL;
  },
  INVISIBLE,
);

function readGlyphFont(font: List): GlyphFont {
  const [file, family, postscriptName] = ["file", "family", "PSname"].map((name) =>
    firstString(fieldOf(font, name)) ?? ""
  );
  const [index, weight, style] = ["index", "weight", "style"].map((name) => firstDouble(fieldOf(font, name)));
  return { file, index, family, weight, style, postscriptName };
}

/** `x` and `y` are the origin of each row of `glyphs`, in inches. */
builtin(
  "drawGlyphs",
  "glyphs, fonts, x, y",
  [listArgument, listArgument, arg.doubles, arg.doubles],
  (glyphs, fontList, x, y) => {
    const state = getGridState(), fonts = fontList.data.map((font) => readGlyphFont(asList(font)));
    const [ids, fontIndices, sizes, angles] = ["id", "font", "size", "rot"].map((name) =>
      numbersOf(fieldOf(glyphs, name))
    );
    const colorNames = asCharacter(fieldOf(glyphs, "colour")), specifiedColors = colorsOf(colorNames);
    const colors = getStrings(colorNames).map((name, i) =>
      name === null ? state.parameters.getColor(0) : specifiedColors[i]
    );
    for (let start = 0, end = 1; start < ids.length; start = end++) {
      while (
        end < ids.length && [fontIndices, sizes, colors, angles].every((values) => values[end] === values[start])
      ) end++;
      const origins = state.toPage([...x.data.subarray(start, end)].flatMap((value, i) => [value, y.data[start + i]]));
      if (!origins.every(Number.isFinite)) continue;
      state.canvas.glyphs({
        ids: [...ids.subarray(start, end)],
        origins,
        font: fonts[fontIndices[start] - 1],
        size: sizes[start],
        color: colors[start],
        angle: (angles[start] ?? 0) + state.current.rotation,
      });
    }
    return NULL;
  },
  INVISIBLE,
);
