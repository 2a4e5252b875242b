import { createRequire } from "node:module";
import { normalize as nativePath } from "node:path";
import { resolve } from "pathe";
import type { Compiler, NormalModule, WebpackError } from "webpack";
import { RUNTIME_ENTRIES } from "../bundle/own-package.js";
import { renderDiagnostic } from "../diagnostics/render.js";
import { displayPath } from "../project/paths.js";
import type { Adapter } from "./adapter.js";
import { fireFileOf } from "./ids.js";
import type { FireModules } from "./modules.js";

const NAME = "fire2ts";

export function forWebpack(modules: FireModules): Adapter {
  let errorOf: (message: string) => WebpackError;

  function webpack(compiler: Compiler): void {
    modules.root = resolve(compiler.context);
    modules.entries = compiler.options.entry;
    errorOf = (message) => new compiler.webpack.WebpackError(message);
    // Macros that lie outside the app cannot see its packages.
    const require = createRequire(import.meta.url);
    const own = RUNTIME_ENTRIES.map((name) => ({ name, onlyModule: true, alias: require.resolve(name) }));
    const { fallback = {} } = compiler.options.resolve;
    compiler.options.resolve.fallback = Array.isArray(fallback)
      ? [...fallback, ...own]
      : { ...Object.fromEntries(own.map(({ name, alias }) => [`${name}$`, alias])), ...fallback };

    // A module can change though its own file did not, so webpack's cache must not decide. Ours makes this cheap.
    compiler.hooks.compilation.tap(NAME, (compilation) => {
      const { needBuild } = compiler.webpack.NormalModule.getCompilationHooks(compilation);
      needBuild.tap(
        NAME,
        ({ resource }) => (fireFileOf(resource.replaceAll("\0#", "#"), modules) ? true : undefined) as boolean,
      );
    });
    compiler.hooks.afterCompile.tap(NAME, (compilation) => {
      const { files, missing } = modules.watched();
      compilation.fileDependencies.addAll(files.map(nativePath));
      compilation.missingDependencies.addAll(missing.map(nativePath));
    });
  }

  return {
    hooks: { webpack },
    sourceName: nativePath,
    report(context, { diagnostics }) {
      const { loaderContext } = context.getNativeBuildContext!() as { loaderContext: { _module: NormalModule } };
      for (const diagnostic of diagnostics.filter(({ severity }) => severity !== "note")) {
        const { file, line, column, severity } = diagnostic;
        const error = errorOf(
          renderDiagnostic({ ...diagnostic, file: displayPath(file) }, { lines: modules.linesOf(file) }),
        );
        error.loc = { start: { line, column: column - 1 } };
        loaderContext._module[severity === "error" ? "addError" : "addWarning"](error);
      }
    },
    warn(message, context) {
      const native = context.getNativeBuildContext!();
      if (native.framework === "webpack") native.compilation?.warnings.push(errorOf(message));
    },
  };
}
