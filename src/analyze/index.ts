/** Analyses a whole program: the files that it is given, and all that they lead to. */
import { parse, type ParsedFile } from "../parse/index.js";
import type { Program, ProgramOptions, SourceTree } from "../program.js";
import { analyzeFile, reportUnsettled, type FileAnalysis } from "./file.js";
import type { FactKey, Surroundings } from "./program/facts.js";
import { Finder } from "./program/finder.js";
import { holdingNodes } from "./program/graph.js";
import { kindOf, settle, unreadable, type SettledFile } from "./program/settle.js";
import { SharedFacts } from "./program/shared-facts.js";

/** An analysis, with the answers from outside that it rests on. It stands for as long as each check passes. */
interface Remembered extends FileAnalysis {
  facts: Map<FactKey, string>;
  checks: ((finder: Finder) => boolean)[];
}

interface Source {
  text: string;
  parsed: ParsedFile;
  /** One for each round that the last analysis of the program took. */
  analyses: Remembered[];
}

/** What one call of `analyze` has met so far. */
interface Run {
  finder: Finder;
  sources: Map<string, Source>;
  /** The files that could not be read. */
  failures: Map<string, SettledFile>;
  /** The analyses that are worth keeping for the next call. */
  used: Set<Remembered>;
}

const MOST_ROUNDS = 50;

/** Keeps what it has parsed and analysed, so that analysing again after an edit redoes only what the edit affects. */
export class Analyzer {
  private sources = new Map<string, Source>();

  constructor(
    private readonly tree: SourceTree,
    private readonly options: ProgramOptions = {},
  ) {}

  analyze(entries: string[]): Program {
    const run: Run = {
      finder: new Finder(this.tree, this.options),
      sources: new Map(),
      failures: new Map(),
      used: new Set(),
    };
    // Every analysis starts from nothing, so that its result cannot depend on what was analysed before.
    let analyses = new Map<string, Remembered>();
    for (let round = 1; ; round++) {
      const earlier = analyses;
      analyses = this.analyzeRound(entries, new SharedFacts(earlier), run);
      const changed = [...analyses].filter(([path, analysis]) => earlier.get(path) !== analysis);
      if (changed.length === 0 && analyses.size === earlier.size) break;
      if (round < MOST_ROUNDS) continue;
      for (const [, analysis] of changed) {
        reportUnsettled(analysis);
        run.used.delete(analysis);
      }
      break;
    }

    this.sources = run.sources;
    for (const source of run.sources.values()) source.analyses = source.analyses.filter((each) => run.used.has(each));
    const holding = holdingNodes([...analyses.values()].map(({ module }) => module.edges));
    const files = [...run.failures.values(), ...[...analyses.values()].map((analysis) => settle(analysis, holding))];
    return { files: files.sort((a, b) => (a.path < b.path ? -1 : 1)) };
  }

  /** Analyses the entries, and every macro and menu that they lead to, by what the last round has published. */
  private analyzeRound(
    entries: string[],
    facts: SharedFacts,
    { finder, sources, failures, used }: Run,
  ): Map<string, Remembered> {
    const analyses = new Map<string, Remembered>();
    const paths = new Set(entries);
    for (const path of paths) {
      const source = sources.get(path) ?? failures.get(path) ?? this.read(path);
      if (!("parsed" in source)) {
        failures.set(path, source);
        continue;
      }
      sources.set(path, source);
      const analysis = this.analysisOf(path, source, facts, finder);
      analyses.set(path, analysis);
      used.add(analysis);
      for (const { kind, path: target } of analysis.findings.references)
        if (target && kind !== "panel") paths.add(target);
    }
    return analyses;
  }

  private read(path: string): Source | SettledFile {
    try {
      const text = this.tree.read(path);
      if (text === undefined) return unreadable(path, "There is no such file");
      const known = this.sources.get(path);
      return known?.text === text ? known : { text, parsed: parse(text, kindOf(path)), analyses: [] };
    } catch (error) {
      return unreadable(path, `Cannot read this file: ${error instanceof Error ? error.message : String(error)}`);
    }
  }

  private readOrNothing(path: string): string | undefined {
    try {
      return this.tree.read(path);
    } catch {
      return undefined;
    }
  }

  private analysisOf(path: string, source: Source, shared: SharedFacts, finder: Finder): Remembered {
    const stands = ({ facts, checks }: Remembered): boolean => {
      for (const [key, answer] of facts) if (shared.fingerprint(key, path) !== answer) return false;
      return checks.every((check) => check(finder));
    };
    const known = source.analyses.findLast(stands);
    if (known) return known;

    const facts = new Map<FactKey, string>();
    const answers = new Map<FactKey, readonly unknown[]>();
    const checks: Remembered["checks"] = [];
    function checked<T>(ask: (from: Finder) => T): T {
      const answer = ask(finder);
      checks.push((later) => String(ask(later)) === String(answer));
      return answer;
    }
    const surroundings: Surroundings = {
      facts(key) {
        let answer = answers.get(key);
        if (!answer) {
          answer = shared.from(key, path);
          answers.set(key, answer);
          facts.set(key, shared.fingerprint(key, path));
        }
        return answer;
      },
      find: (kind, name) => checked((from) => from.find(path, kind, name)),
      matching: (kind, pattern) => checked((from) => from.matching(path, kind, pattern)),
      unsetVariableIn: (name) => checked((from) => from.unsetVariableIn(name)),
      read: (file) => checked(() => this.readOrNothing(file)),
    };
    const analysis = {
      ...analyzeFile({ path, parsed: source.parsed, kind: kindOf(path) }, surroundings),
      facts,
      checks,
    };
    source.analyses.push(analysis);
    return analysis;
  }
}
