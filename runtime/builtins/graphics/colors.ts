/** Converts between colour specifications, and keeps the palette. */
import { arg, builtinsOf, characterVector, integerVector, lengthOf, list, NULL, RError } from "../../api.ts";
import { alphaOf, channelsOf, colorName, DEFAULT_PALETTE, hexCode, namedColors } from "../../graphics/color.ts";
import { palette, rgba } from "../../graphics/color.ts";
import { tryGetActiveDevice } from "../../graphics/open_devices.ts";
import { readAsset } from "../../host/assets.ts";
import { colorsOf, recycled } from "../../graphics/arguments.ts";
import { blamingCaller } from "./blame.ts";

const builtin = builtinsOf("grDevices");
const LARGEST_PALETTE = 1024;
const PALETTE_OPERATION = { name: "palette", packageName: "grDevices", functionName: "setPalette" };

builtin("colorNames", "", [], () => characterVector([...namedColors().keys()]));

builtin("colorChannels", "col", [arg.value], (col) => {
  return integerVector(blamingCaller(() => colorsOf(col)).flatMap((color) => [...channelsOf(color), alphaOf(color)]));
});

/** Channels are whole numbers from 0 to 255, and are recycled. */
builtin(
  "colorCodes",
  "red, green, blue, alpha = NULL",
  [arg.doubles, arg.doubles, arg.doubles, arg.orNull(arg.doubles)],
  (...given) => {
    const channels = given.flatMap((channel) => channel ? [channel.data] : []);
    const lengths = channels.map((channel) => channel.length), length = lengths.includes(0) ? 0 : Math.max(...lengths);
    const [red, green, blue, alpha = () => 255] = channels.map((channel) => recycled(channel, 0));
    return characterVector(
      Array.from({ length }, (_, i) => hexCode(rgba(red(i), green(i), blue(i), alpha(i)), channels.length === 4)),
    );
  },
);

builtin("paletteColors", "", [], () => characterVector(palette.colors.map(colorName)));

builtin("setPalette", "colors", [arg.value], (colors) => {
  if (lengthOf(colors) > LARGEST_PALETTE) throw new RError(`maximum number of colors is ${LARGEST_PALETTE}`);
  palette.colors = colors === NULL ? DEFAULT_PALETTE : colorsOf(colors);
  tryGetActiveDevice()?.record(PALETTE_OPERATION, list([colors]));
  return NULL;
});

/** The fields of each line of a table of palettes. */
builtin("paletteTable", "name", [arg.string], (name) => {
  const lines = readAsset(`runtime/graphics/assets/${name}.tsv`).trim().split("\n");
  return list(lines.map((line) => characterVector(line.split("\t"))));
});
