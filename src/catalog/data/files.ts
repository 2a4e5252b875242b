import type { Area, Evidence, FunctionEntry, ParameterEntry } from "../entries.js";
import type { FireType } from "../fire-type.js";
import { taking, unsupported } from "./shorthand.js";

function named(name: string): ParameterEntry {
  return { name, type: "file", unread: "named" };
}

function onFile(name: string, result: FireType, evidence: Evidence, summary: string): FunctionEntry {
  return { name, summary, evidence, parameters: [named("file")], result };
}

export const files: Area = {
  title: "Files and the environment",
  module: "core",
  commands: [
    {
      name: "type",
      summary: "Prints a text file.",
      evidence: "inferred",
      runtime: "typeFile",
      parameters: taking("file", "file"),
      switches: { h: { name: "h", type: "flag", unsupported: true } },
      partial: true,
    },
    {
      name: "path",
      summary: "Changes the current folder.",
      evidence: "documented",
      runtime: "changeFolder",
      parameters: [named("folder")],
    },
    { name: "pwd", summary: "Prints the current folder.", evidence: "documented" },
    {
      name: "dir",
      summary: "Prints the names of the files that fit a pattern, or with `-os` stores them.",
      evidence: "inferred",
      parameters: [{ ...named("pattern"), optional: true }],
      switches: { os: { name: "names", type: "string[]", output: "result", runtime: "listFiles" } },
      partial: true,
    },
  ],
  functions: [
    {
      ...onFile("fexist", "boolean", "documented", "Whether a file or folder exists."),
      parameters: [{ ...named("file"), unread: "asked" }],
    },
    onFile("full", "string", "documented", "The absolute path of a file."),
    onFile("flocal", "string", "documented", "The absolute path of a file, as the operating system writes it."),
    onFile("fext", "string", "inferred", "The extension of a file name, with its dot."),
    {
      ...onFile("chext", "string", "inferred", "A file name with another extension."),
      parameters: [named("file"), ...taking("string", "extension")],
    },
    {
      name: "envval",
      summary: "The value of an environment variable.",
      evidence: "inferred",
      parameters: taking("word", "name"),
      result: "string",
    },
    {
      name: "aexist",
      summary: "-1 if an application is listed in an `mxapps.def`, else 0.",
      evidence: "documented",
      parameters: taking("string", "application"),
      result: "numeric",
    },
  ],
  identifiers: [
    {
      name: "current_dir",
      summary: "The folder that file names start from, ending in `/`.",
      evidence: "documented",
      type: "string",
      holder: "folders",
    },
    {
      name: "home_dir",
      summary: "The user's home folder, ending in `/`.",
      evidence: "inferred",
      type: "string",
      holder: "folders",
      readOnly: true,
    },
    {
      name: "os_name",
      summary: "The name of the operating system.",
      evidence: "documented",
      type: "string",
      holder: "system",
      readOnly: true,
    },
  ],
  unsupported: [...unsupported("function", "fname", "fpath"), ...unsupported("command", "search")],
};
