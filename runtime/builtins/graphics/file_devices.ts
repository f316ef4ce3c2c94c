/** Opens the devices. Their R functions check the arguments and pass them on as a named list. */
import { arg, builtinsOf, fieldOf, firstDouble, firstLogical, firstString, NULL, RError } from "../../api.ts";
import { Canvas } from "../../graphics/canvas.ts";
import { BLACK } from "../../graphics/color.ts";
import { BitmapSurface } from "../../graphics/devices/bitmap.ts";
import { encodeBmp, encodeJpeg, encodePng } from "../../graphics/devices/image_formats.ts";
import { nullSurface } from "../../graphics/devices/null.ts";
import { isValidTemplate, OutputFile } from "../../graphics/devices/output_file.ts";
import type { PageSetup } from "../../graphics/devices/page_description.ts";
import { PdfSurface } from "../../graphics/devices/pdf.ts";
import { PostScriptSurface } from "../../graphics/devices/postscript.ts";
import { SvgSurface } from "../../graphics/devices/svg.ts";
import { encodeTiff } from "../../graphics/devices/tiff.ts";
import { addDevice, findFreeIndex, OpenDevice } from "../../graphics/open_devices.ts";
import { atSessionEnd } from "../../session.ts";
import { POINTS_PER_INCH } from "../../graphics/regions.ts";
import type { Picture, Surface, Typesetting } from "../../graphics/surface.ts";
import { asList, type List } from "../../api.ts";
import { colorsOf } from "../../graphics/arguments.ts";
import { blamingCaller } from "./blame.ts";

const builtin = builtinsOf("grDevices");
const MOST_PIXELS = 32767;

class Options {
  constructor(readonly fields: List) {}

  text(name: string): string {
    return firstString(fieldOf(this.fields, name)) ?? "";
  }

  flag(name: string): boolean {
    return firstLogical(fieldOf(this.fields, name)) === 1;
  }

  number(name: string): number {
    return firstDouble(fieldOf(this.fields, name));
  }

  positive(name: string): number {
    const value = this.number(name);
    if (!(value > 0 && value < Infinity)) throw new RError(`invalid '${name}' argument`);
    return value;
  }

  /** A length given in inches. */
  points(name: string): number {
    return this.positive(name) * POINTS_PER_INCH;
  }
}

interface Sheet {
  readonly surface: Surface;
  readonly width: number;
  readonly height: number;
  readonly unitsPerPoint?: number;
}

function pagedSheet(format: string, file: OutputFile | null, options: Options, typesetting: Typesetting): Sheet {
  const width = options.points("width"), height = options.points("height");
  const paperWidth = options.points("paperWidth"), paperHeight = options.points("paperHeight");
  const centred = options.flag("pagecentre"), model = options.text("colormodel");
  const setup: PageSetup = {
    width,
    height,
    paperWidth,
    paperHeight,
    left: centred ? (paperWidth - width) / 2 : 0,
    bottom: centred ? (paperHeight - height) / 2 : 0,
    onefile: options.flag("onefile"),
    title: options.text("title"),
    colorModel: model === "cmyk" ? model : /^gr[ae]y/.test(model) ? "gray" : "rgb",
    typesetting,
  };
  const surface = file === null ? nullSurface : format === "pdf"
    ? new PdfSurface(file, setup, {
      version: options.text("version"),
      isCompressed: options.flag("compress"),
      author: options.text("author"),
      hasTimestamp: options.flag("timestamp"),
      hasProducer: options.flag("producer"),
    })
    : new PostScriptSurface(file, setup, options.flag("horizontal"));
  return { surface, width, height };
}

function bitmapSheet(format: string, file: OutputFile, options: Options, typesetting: Typesetting): Sheet {
  const columns = Math.floor(options.positive("width") + 1e-9), rows = Math.floor(options.positive("height") + 1e-9);
  if (Math.min(columns, rows) < 1 || Math.max(columns, rows) > MOST_PIXELS || columns * rows > 2 ** 28) {
    throw new RError(`unable to start device '${format}': cannot make an image of ${columns} by ${rows} pixels`);
  }
  const dpi = options.number("res") > 0 ? options.number("res") : null, pixelsPerPoint = (dpi ?? 72) / POINTS_PER_INCH;
  const quality = options.number("quality");
  const encode = (picture: Picture) => {
    if (format === "jpeg") return encodeJpeg(picture, dpi, quality);
    if (format === "tiff") return encodeTiff(picture, dpi, options.text("compression"));
    return (format === "bmp" ? encodeBmp : encodePng)(picture, dpi);
  };
  const antialias = options.flag("antialias");
  const surface = new BitmapSurface(file, { columns, rows, pixelsPerPoint, antialias, encode }, typesetting);
  return { surface, width: surface.width, height: surface.height, unitsPerPoint: pixelsPerPoint };
}

function sheetOf(format: string, file: OutputFile | null, options: Options, typesetting: Typesetting): Sheet {
  if (file === null || format === "pdf" || format === "postscript") {
    return pagedSheet(format, file, options, typesetting);
  }
  if (format !== "svg") return bitmapSheet(format, file, options, typesetting);
  const width = options.points("width"), height = options.points("height");
  const surface = new SvgSurface(file, width, height, typesetting, options.flag("antialias"), options.flag("onefile"));
  return { surface, width, height };
}

builtin(
  "openDevice",
  "name, format, file, options",
  [arg.string, arg.string, arg.orNull(arg.string), arg.custom(asList)],
  (name, format, file, fields) => {
    if (file !== null && (file === "" || !isValidTemplate(file))) throw new RError(`invalid 'file' argument '${file}'`);
    const options = new Options(fields), postscript = name === "pdf" || name === "postscript";
    const typesetting = {
      family: options.text("family"),
      postscript,
      kerning: !postscript || options.flag("useKerning"),
    };
    const [background, foreground] = ["bg", "fg"].map((field) => colorsOf(fieldOf(options.fields, field))[0] ?? BLACK);
    const pointSize = postscript ? Math.floor(options.positive("pointsize")) : options.positive("pointsize");
    findFreeIndex();
    const output = file === null ? null : new OutputFile(file);
    const sheet = blamingCaller(() => sheetOf(format, output, options, typesetting));
    const unitsPerPoint = sheet.unitsPerPoint ?? 1;
    const fillsEvenOdd = options.flag("fillOddEven");
    const traits = { name, file, pointSize, background, foreground, unitsPerPoint, topDown: !postscript, fillsEvenOdd };
    addDevice(new OpenDevice(new Canvas(sheet.surface, sheet.width, sheet.height, typesetting), traits), atSessionEnd);
    return NULL;
  },
  { visibility: "invisible" },
);
