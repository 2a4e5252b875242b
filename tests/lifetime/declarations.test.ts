// `reset` renews what `programState` declares. Anything else in a module that can change must say why it is `@lasting`.
import { readFileSync } from "node:fs";
import { join } from "pathe";
import { globSync } from "tinyglobby";
import ts from "typescript";
import { expect, test } from "vitest";
import { repository } from "../support/workspace.js";

const CHANGING_METHOD = /^(?:add|clear|copyWithin|delete|fill|pop|push|reverse|set|shift|sort|splice|unshift)$/;
const CHANGING_FUNCTION = /^(?:Object|Reflect)\.(?:assign|defineProperty|deleteProperty|set)$/;
const COLLECTION = /^(?:Weak)?(?:Map|Set)$|Array$/;

function nodesIn(root, entersFunctions = true, found = []) {
  found.push(root);
  if (entersFunctions || !ts.isFunctionLike(root))
    ts.forEachChild(root, (child) => void nodesIn(child, entersFunctions, found));
  return found;
}

/** What a node changes: `a.b` of `a.b = 1`, and `a` of `a.push(1)`. */
function changedBy(node) {
  if (ts.isAssignmentExpression(node)) return node.left;
  if (ts.isDeleteExpression(node)) return node.expression;
  if (node.operator === ts.SyntaxKind.PlusPlusToken || node.operator === ts.SyntaxKind.MinusMinusToken)
    return node.operand;
  if (!ts.isCallExpression(node) || !ts.isPropertyAccessExpression(node.expression)) return undefined;
  if (CHANGING_FUNCTION.test(node.expression.getText())) return node.arguments[0];
  return CHANGING_METHOD.test(node.expression.name.text) ? node.expression.expression : undefined;
}

/** The variables that some line stores into. One that goes through an accessor stores elsewhere. */
function changedVariables(files, checker) {
  const changed = new Set();
  for (let target of files.flatMap((file) => nodesIn(file).flatMap((node) => changedBy(node) ?? []))) {
    const isAccessor = () => checker.getSymbolAtLocation(target)?.flags & ts.SymbolFlags.Accessor;
    while (target.expression && !ts.isCallExpression(target) && !isAccessor()) target = target.expression;
    const symbol = ts.isIdentifier(target) && checker.getSymbolAtLocation(target);
    if (symbol)
      changed.add((symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol).valueDeclaration);
  }
  return changed;
}

function canChange(declaration, changed) {
  const { initializer, type } = declaration;
  const flags = ts.getCombinedModifierFlags(declaration);
  const isConstant = declaration.parent.flags & ts.NodeFlags.Const || flags & ts.ModifierFlags.Readonly;
  if (!isConstant) return true;
  if (ts.isCallExpression(initializer) && initializer.expression.getText() === "programState")
    return !initializer.getFullText().trimStart().startsWith("/* @__PURE__ */");
  if (changed.has(declaration)) return true;
  if (/^readonly/i.test(type?.getText() ?? "")) return false;
  // Generated code assigns the properties of what is exported.
  if (flags & ts.ModifierFlags.Export && !type && initializer.properties?.some(ts.isPropertyAssignment)) return true;
  if ((initializer.elements ?? initializer.properties)?.length === 0) return true;
  return nodesIn(initializer, false).some(
    (node) => ts.isNewExpression(node) && COLLECTION.test(node.expression.getText()),
  );
}

function moduleVariables({ statements }) {
  return statements.flatMap((statement) => {
    if (ts.isVariableStatement(statement)) return statement.declarationList.declarations;
    const fields = ts.isClassDeclaration(statement) ? statement.members.filter(ts.isPropertyDeclaration) : [];
    return fields.filter((field) => ts.getCombinedModifierFlags(field) & ts.ModifierFlags.Static);
  });
}

function strayState(sources) {
  const options = {
    module: ts.ModuleKind.ESNext,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    noLib: true,
    types: [],
  };
  const host = {
    ...ts.createCompilerHost(options),
    fileExists: (path) => path in sources,
    directoryExists: undefined,
    getSourceFile: (path) => ts.createSourceFile(path, sources[path], ts.ScriptTarget.Latest, true),
  };
  const program = ts.createProgram(Object.keys(sources), options, host);
  const changed = changedVariables(program.getSourceFiles(), program.getTypeChecker());
  const isLasting = (node) =>
    ts.getJSDocTags(node).some(({ tagName, comment }) => tagName.text === "lasting" && comment);
  return program
    .getSourceFiles()
    .flatMap(moduleVariables)
    .filter((declaration) => !isLasting(declaration) && canChange(declaration, changed))
    .map((declaration) => `${declaration.getSourceFile().fileName}: ${declaration.name.getText()}`);
}

test("the runtime has no state that reset could miss", () => {
  const paths = globSync("runtime/**/*.ts", { cwd: repository });
  const sources = Object.fromEntries(paths.map((path) => [`/${path}`, readFileSync(join(repository, path), "utf8")]));
  expect(paths.length).toBeGreaterThan(100);
  expect(strayState(sources)).toEqual([]);
});

test.each([
  "let stray = 0;",
  "/** @lasting */\nlet stray = 0;",
  "const stray = { seen: new Set() };",
  "const stray: string[] = [];",
  "const stray = [1]; const note = () => stray.push(2);",
  "const stray = { inner: { count: 0 } }; const note = () => stray.inner.count++;",
  "const stray = { count: 0 }; const note = () => Object.assign(stray, { count: 1 });",
  "export const stray = { level: 10 };",
  "class Counter { static stray = 0; }",
  "const stray = programState(() => ({ count: 0 }));",
])("this would be found: %s", (source) => {
  expect(strayState({ "/a.ts": source })).toEqual(["/a.ts: stray"]);
});

test("so would a constant that another file changes", () => {
  const sources = {
    "/a.ts": "export const stray: { count: number } = { count: 0 };",
    "/b.ts": 'import { stray } from "./a.js"; stray.count = 1;',
  };
  expect(strayState(sources)).toEqual(["/a.ts: stray"]);
});
