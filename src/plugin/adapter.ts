/** What the plugin needs of each bundler. */
import type { UnpluginBuildContext, UnpluginContext, UnpluginOptions } from "unplugin";
import type { FireModule } from "./modules.js";

export type LoadContext = UnpluginBuildContext & UnpluginContext;

export interface Adapter {
  /** The bundler's own hooks. */
  hooks: Partial<UnpluginOptions>;
  /** Registers the files to watch, and then gives the diagnostics in the bundler's form. It may throw. */
  report?(context: LoadContext, module: FireModule): void;
  /** How the bundler expects a source map to name the file, if not by its base name. */
  sourceName?(path: string): string;
  mayLoad?(path: string, options?: { ssr?: boolean }): boolean;
  warn(message: string, context: UnpluginBuildContext): void;
}
