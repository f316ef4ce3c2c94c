/** Every step, in the order of `R CMD check`. */
import type { Step } from "../step.ts";
import codeDependencies from "./code_dependencies.ts";
import codoc from "./codoc.ts";
import compiledCode from "./compiled_code.ts";
import { dataCompression, dataContents, dataEncoding, lazyData, systemData } from "./data.ts";
import dependencies from "./dependencies.ts";
import descriptionFields from "./description_fields.ts";
import descriptionFile from "./description_file.ts";
import exampleDependencies from "./example_dependencies.ts";
import examples from "./examples.ts";
import executableFiles from "./executable_files.ts";
import fileNames from "./file_names.ts";
import foreignCalls from "./foreign_calls.ts";
import hiddenFiles from "./hidden_files.ts";
import indexFiles from "./index_files.ts";
import install from "./install.ts";
import leftOverFiles from "./left_over_files.ts";
import { makefileEndings, scriptEndings, sourceEndings } from "./line_endings.ts";
import loading from "./loading.ts";
import {
  compilerFlags,
  flagVariables,
  gnuExtensions,
  includeDirectives,
  linearAlgebra,
  rCommands,
} from "./makefiles.ts";
import namespaceFile from "./namespace_file.ts";
import namespacePresent from "./namespace_present.ts";
import nonAscii from "./non_ascii.ts";
import packageDirectory from "./package_directory.ts";
import pdfManual from "./pdf_manual.ts";
import permissions from "./permissions.ts";
import possibleProblems from "./possible_problems.ts";
import rdContents from "./rd_contents.ts";
import rdFiles from "./rd_files.ts";
import rdLinks from "./rd_links.ts";
import rdMetadata from "./rd_metadata.ts";
import rdUsage from "./rd_usage.ts";
import replacementFunctions from "./replacement_functions.ts";
import s3Consistency from "./s3_consistency.ts";
import size from "./size.ts";
import sourcePackage from "./source_package.ts";
import subdirectories from "./subdirectories.ts";
import syntax from "./syntax.ts";
import testDependencies from "./test_dependencies.ts";
import tests from "./tests.ts";
import topLevelFiles from "./top_level_files.ts";
import undocumented from "./undocumented.ts";
import {
  buildFolder,
  builtVignettes,
  installedDocuments,
  vignetteDependencies,
  vignetteFiles,
  vignetteLeftOvers,
  vignetteRuns,
} from "./vignettes.ts";

export const STEPS: readonly Step[] = [
  [descriptionFile, namespaceFile, dependencies, sourcePackage, namespacePresent],
  [executableFiles, hiddenFiles, fileNames, permissions, install, size, packageDirectory, buildFolder],
  [descriptionFields, topLevelFiles, leftOverFiles, indexFiles, subdirectories, nonAscii, syntax, ...loading],
  [codeDependencies, s3Consistency, replacementFunctions, foreignCalls, possibleProblems],
  [rdFiles, rdMetadata, rdLinks, undocumented, codoc, rdUsage, rdContents, exampleDependencies],
  [dataContents, dataEncoding, lazyData, dataCompression, systemData, scriptEndings, sourceEndings, makefileEndings],
  [compilerFlags, gnuExtensions, linearAlgebra, flagVariables, includeDirectives, rCommands, compiledCode],
  [vignetteLeftOvers, installedDocuments, vignetteFiles, examples, testDependencies, tests],
  [vignetteDependencies, builtVignettes, ...vignetteRuns, pdfManual],
].flat();
