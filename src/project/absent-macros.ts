/**
 * A module's code depends on the other macros: `exit` in a callee, a table's types, the names that `-sc` shares. So while
 * a module remains whose macro is no longer in the program, the modules that it relies on must stay as they are.
 */
import type { Diagnostic } from "../diagnostics/diagnostic.js";
import type { AnalyzedFile, AnalyzedTable } from "../program.js";
import { statOf } from "./disk-tree.js";
import type { EarlierModule } from "./earlier-modules.js";
import { aboutFile } from "./faults.js";
import { comparableCode } from "./layout.js";
import { displayPath } from "./paths.js";
import type { Analysis } from "./project.js";

const NAMES_SHOWN = 3;

export class AbsentMacros {
  readonly held: string[] = [];
  private wholeProgram?: Analysis;

  constructor(
    readonly modules: EarlierModule[],
    private readonly analysis: Analysis,
  ) {}

  /** The table with the members that they use as well, as far as their text is known. */
  withTheirMembers(table: AnalyzedTable): AnalyzedTable {
    if (this.modules.length === 0 || this.unknown().length > 0) return table;
    return this.whole().tables.find(({ name }) => name.toLowerCase() === table.name.toLowerCase()) ?? table;
  }

  /** Whether a module, of `file` or else of a table, could be different with them. If so, it is noted as held back. */
  holdsBack(module: string, file?: AnalyzedFile): boolean {
    const isHeld = this.unknown().length > 0 || (this.modules.length > 0 && file !== undefined && this.changes(file));
    if (isHeld) this.held.push(module);
    return isHeld;
  }

  refusals(): Diagnostic[] {
    if (this.held.length === 0) return [];
    const more = this.held.length > NAMES_SHOWN ? ` and ${this.held.length - NAMES_SHOWN} more` : "";
    const held = this.held.slice(0, NAMES_SHOWN).map(displayPath).join(", ") + more;
    const blamed = this.unknown().length > 0 ? this.unknown() : this.modules;
    return blamed.map((absent) => {
      const [cause, cure] = this.adviceOn(absent);
      const message = `Its macro ${displayPath(absent.macro)} ${cause}. Other modules could change their meaning without it, so these are not written: ${held}. ${cure}`;
      return aboutFile("output-conflict", absent.module, message);
    });
  }

  private adviceOn({ macro, module, text }: EarlierModule): [cause: string, cure: string] {
    if (this.analysis.settings.owned?.some((owned) => owned.macro === macro)) {
      const cure = "Restore the macro, and keep it until all the others are ejected too";
      return [statOf(macro) ? "cannot be converted" : "is gone", cure];
    }
    const otherwise = "If the module is no longer used, delete it";
    const source = text === undefined ? "" : ` (${displayPath(module)}.map has its text)`;
    return ["is gone", `To keep the module, restore the macro${source} and eject it. ${otherwise}`];
  }

  /** With no text to go by, any change could be their doing. */
  private unknown(): EarlierModule[] {
    return this.modules.filter(({ text }) => text === undefined);
  }

  private changes(file: AnalyzedFile): boolean {
    const other = this.whole().files.get(file.path);
    return !other?.hasModule || comparableCode(other) !== comparableCode(file);
  }

  private whole(): Analysis {
    return (this.wholeProgram ??= this.analysis.including(this.modules));
  }
}
