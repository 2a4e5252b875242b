/** Turns Ohm's tree for one shape into our own nodes. */
import type { Node } from "ohm-js";
import type { Expression, Name, PhraseMove, Span, Word } from "./expression-nodes.js";
import type { FireActionDict } from "./generated/grammar.ohm-bundle.js";
import { nest, type SignedOperand } from "./precedence.js";
import type * as ast from "./statement-nodes.js";

type Suffix = (object: Expression) => Expression;

function read<T>(node: Node): T {
  return node.toAst();
}

function all<T>(node: Node): T[] {
  return node.children.map((child) => read<T>(child));
}

function optional<T>(node: Node): T | undefined {
  return node.numChildren > 0 ? read<T>(node.child(0)) : undefined;
}

function span({ source }: Node): Span {
  return { start: source.startIdx, end: source.endIdx };
}

function word(node: Node): Word {
  return { ...span(node), text: node.sourceString };
}

function leaf<Kind extends string>(kind: Kind, node: Node): Word & { kind: Kind } {
  const { start, text } = word(node);
  return { kind, start, end: start + text.trimEnd().length, text: text.trimEnd() };
}

function withSuffixes(primary: Node, suffixes: Node): Expression {
  return all<Suffix>(suffixes).reduce((object, suffix) => suffix(object), read<Expression>(primary));
}

function switchNode(node: Node, name: Node, value: Expression | undefined, dashless = false): ast.Switch {
  return { kind: "switch", ...span(node), name: read(name), value, dashless };
}

function declarator(name: Node, dimension: Node, args: Node, initializer?: Initializer): ast.Declarator {
  return {
    kind: "declarator",
    ...span(name),
    name: read(name),
    dimension: optional(dimension),
    arguments: optional(args),
    value: initializer?.value,
    operator: initializer?.operator,
  };
}

type Initializer = Pick<ast.Declarator, "operator" | "value">;

const expressionActions: FireActionDict<unknown> = {
  hole: (letter) => ({ kind: "hole", ...span(letter) }),
  operandHole: (letter) => ({ kind: "hole", ...span(letter) }),
  WholeValue: (value, _end) => read(value),
  WholeCondition: (value, _end) => read(value),
  WholeExpression: (value, _end) => read(value),
  WholeListItem: (value, _end) => read(value),
  Chain: (first, operators, others) => nest([read(first), ...all<SignedOperand>(others)], operators.children.map(word)),
  Operand: (prefixes, primary, suffixes): SignedOperand => ({
    prefixes: prefixes.children.map(word),
    value: withSuffixes(primary, suffixes),
  }),
  Factor_scaled(prefixes, factor, _letter, scaled): SignedOperand {
    const operand = read<SignedOperand>(scaled).value;
    const value: Expression = { kind: "scaled", ...span(this), factor: read(factor), operand };
    return { prefixes: prefixes.children.map(word), value };
  },
  Parenthesized(_open, first, _comma, second, _otherComma, third, _close): Expression {
    const coordinates = [read<Expression>(first), ...all<Expression>(second), ...all<Expression>(third)];
    if (coordinates.length > 1) return { kind: "point", ...span(this), coordinates };
    return { kind: "group", ...span(this), inner: coordinates[0] };
  },
  List(_open, items, _close): Expression {
    return { kind: "list", ...span(this), items: read(items) };
  },
  ListItem_expression: (value, _next) => read(value),
  Suffix_member(_dot, name): Suffix {
    return (object) => ({ kind: "member", start: object.start, end: span(name).end, object, name: read(name) });
  },
  Suffix_index(_open, items, close): Suffix {
    return (object) => ({ kind: "index", start: object.start, end: span(close).end, object, subscripts: read(items) });
  },
  Suffix_call(args): Suffix {
    return (callee) => ({ kind: "call", start: callee.start, end: span(args).end, callee, arguments: read(args) });
  },
  Arguments: (_open, items, _close) => read(items),
  Argument_range: (range, _next) => read(range),
  Argument_expression: (value, _next) => read(value),
  Range(from, _colon, to): Expression {
    return { kind: "range", ...span(this), from: read(from), to: to.isTerminal() ? undefined : read(to) };
  },
  Moves_relative(first, _and, others): Expression {
    return { kind: "moves", ...span(this), base: undefined, moves: [read(first), ...all<PhraseMove>(others)] };
  },
  Moves_based(base, _and, moves): Expression {
    return { kind: "moves", ...span(this), base: read(base), moves: all(moves) };
  },
  Base: (primary, suffixes) => withSuffixes(primary, suffixes),
  Move(direction, _colon, distance): PhraseMove {
    return { ...span(this), direction: leaf("name", direction), distance: read(distance) };
  },
  Identifier_qualified(_tilde, table, _dot, name): Expression {
    return { kind: "qualified", ...span(this), table: read(table), name: read(name) };
  },
  name(_word) {
    return leaf("name", this);
  },
  number(_digits) {
    return leaf("number", this);
  },
  string(_text) {
    return leaf("string", this);
  },
  caretWord(_tilde, _table, _dot, _before, _caret, _after) {
    return leaf("bare", this);
  },
  substitutedText(_before, _caret, _after) {
    return leaf("bare", this);
  },
  path(_characters) {
    return leaf("bare", this);
  },
  bareText(_characters) {
    return leaf("bare", this);
  },
  macroName(_characters) {
    return leaf("bare", this);
  },
  menuName(_characters) {
    return leaf("bare", this);
  },
  NonemptyListOf: (first, _commas, others) => [read(first), ...all(others)],
  EmptyListOf: () => [],
};

const statementActions: FireActionDict<unknown> = {
  Assignment(target, operator, value, _end): ast.Assignment {
    return {
      kind: "assignment",
      ...span(this),
      target: read(target),
      operator: word(operator),
      value: optional(value),
    };
  },
  Increment(target, operator, _end): ast.Increment {
    return { kind: "increment", ...span(this), target: read(target), operator: word(operator) };
  },
  Invocation(target, _end): ast.Invocation {
    return { kind: "invocation", ...span(this), target: read(target) };
  },
  Command(name, _comma, parameters, _end): ast.Command {
    return { kind: "command", ...span(this), name: read(name), parameters: read(parameters) };
  },
  RawCommand(name, text): ast.Command {
    return { kind: "command", ...span(this), name: read(name), parameters: [read(text)] };
  },
  TableCommand(target, _text): ast.Invocation {
    return { kind: "invocation", ...span(this), target: read(target) };
  },
  rawParameters: (_blanks, text) => leaf("bare", text),
  NameParameter: (text) => read(text),
  TextParameter: (text, _end) => leaf("bare", text),
  Set: (_set, assignment) => read(assignment),
  Target: (identifier, suffixes) => withSuffixes(identifier, suffixes),
  Creation_assigned(target, _equals, command): ast.Creation {
    return { kind: "creation", ...span(this), target: read(target), command: read(command) };
  },
  Creation_declared(type, name, dimension, args, _equals, command): ast.Creation {
    const items = [declarator(name, dimension, args)];
    const target: ast.Declaration = { kind: "declaration", ...span(this), type: read(type), items };
    return { kind: "creation", ...span(this), target, command: read(command) };
  },
  Parameters: (parameters, _commas) => all(parameters),
  Parameter_switch: (parameter, _next) => read(parameter),
  Parameter_flag: (parameter, _next) => read(parameter),
  Parameter_setting(name, _equals, value, _next) {
    return switchNode(this, name, read(value), true);
  },
  Switch(_dash, name, _equals, value) {
    return switchNode(this, name, optional(value));
  },
  Flag(_dash, name) {
    return switchNode(this, name, undefined);
  },
  ParameterValue_expression: (value, _next) => read(value),
  ValueParameter: (_dash, _name, _equals, value, _next) => read(value),

  Declaration(type, items, _end): ast.Declaration {
    return { kind: "declaration", ...span(this), type: read(type), items: read(items) };
  },
  Declarator: (name, dimension, args, initializer) => declarator(name, dimension, args, optional(initializer)),
  Initializer_indirect: (arrow, target): Initializer => ({ operator: word(arrow), value: read(target) }),
  Initializer_value: (equals, value): Initializer => ({ operator: word(equals), value: read(value) }),
  Initializer_block: (equals, _spaces, _end): Initializer => ({ operator: word(equals), value: undefined }),
  Dimension(_open, length, _close): ast.Dimension {
    return { ...span(this), length: optional(length) };
  },
  Args(_args, formals, _end): ast.Args {
    return { kind: "args", ...span(this), formals: read(formals) };
  },
  Formal(name, nameDimension, _equals, address, type, typeDimension): ast.Formal {
    const dimension = optional<ast.Dimension>(typeDimension) ?? optional(nameDimension);
    return { ...span(this), name: read(name), byAddress: address.numChildren > 0, type: read(type), dimension };
  },
  Function(keyword, name, _equals, _end): ast.FunctionDefinition {
    return { kind: "function", ...span(this), keyword: read(keyword), name: read(name) };
  },
  Structure(keyword, items, _equals, _end): ast.StructureDefinition {
    return { kind: "structure", ...span(this), keyword: read(keyword), items: read(items) };
  },

  Conditional(keyword, _open, test, _close, _end): ast.Conditional {
    return { kind: "conditional", ...span(this), keyword: read(keyword), test: read(test) };
  },
  Test_expression: (test, _close) => read(test),
  For(_for, variable, _equals, first, _comma, last, _otherComma, step, rest): ast.For {
    const bounds = { first: read<Expression>(first), last: read<Expression>(last), step: optional<Expression>(step) };
    return { kind: "for", ...span(this), variable: read<Name>(variable), ...bounds, rest: span(rest) };
  },
  Loop(_loop, count, rest): ast.Loop {
    return { kind: "loop", ...span(this), count: read(count), rest: span(rest) };
  },
  Choice(_switch, before, _commas, subject, _otherCommas, after, _end): ast.Choice {
    const switches = [...all<ast.Switch>(before), ...all<ast.Switch>(after)];
    return { kind: "choice", ...span(this), subject: read(subject), switches, cases: [] };
  },
  Case(_case, values, _colon, _end): ast.Case {
    return { kind: "case", ...span(this), values: read(values) };
  },
  Try(_try, level, _end): ast.Try {
    return { kind: "try", ...span(this), level: optional(level) };
  },
  Catch(_catch, name, _end): ast.Catch {
    return { kind: "catch", ...span(this), name: optional(name) };
  },
  MacroCall(name, args, _end): ast.MacroCall {
    return { ...span(this), name: read(name), arguments: optional(args) ?? [] };
  },
};

const blockLineActions: FireActionDict<unknown> = {
  Member_setting(name, _equals, value, _end): ast.MemberSetting {
    return { kind: "memberSetting", ...span(this), name: read(name), value: optional(value) };
  },
  Member_declaration(words, type, list, _end): ast.MemberDeclaration {
    const modifiers = words.children.map(word);
    const items = read<ast.Declaration["items"]>(list);
    const declarators = items.filter((item) => item.kind === "declarator");
    const switches = items.filter((item) => item.kind === "switch");
    return { kind: "memberDeclaration", ...span(this), modifiers, type: read(type), declarators, switches };
  },
  PanelItem_named(label, _colon, command): ast.Command {
    return { ...read<ast.Command>(command), ...span(this), label: read(label) };
  },
  PanelItem_slip(name, _colon, parameters, _end): ast.Command {
    return { kind: "command", ...span(this), name: read(name), parameters: read(parameters) };
  },
  MenuItem(numbers, _colon, _comma, parameters, _end): ast.MenuItem {
    return { kind: "menuItem", ...span(this), numbers: read(numbers), parameters: read(parameters) };
  },
  optionNumber(_sign, _digits) {
    return word(this);
  },
  PointLine(items, _comma, _end): ast.PointLine {
    return { kind: "points", ...span(this), items: read(items) };
  },
  PointItem(prefix, value): ast.PointItem {
    return { ...span(this), prefix: prefix.children.map(word)[0], value: read(value) };
  },
  Settings(settings, _comma, _end): ast.SettingsLine {
    return { kind: "settings", ...span(this), settings: read(settings) };
  },
  Setting(_dash, name, dimension, _equals, values): ast.Setting {
    const [node] = values.children.flatMap((child) => (child.isIteration() ? child.children : [child]));
    const value = node?.isTerminal() ? leaf("bare", node) : node && read<Expression>(node);
    return { ...span(this), name: read(name), subscript: optional<ast.Dimension>(dimension)?.length, value };
  },
  FilterLine(test, _end): ast.FilterLine {
    return { kind: "filterLine", ...span(this), test: read(test) };
  },
  PopupTitle: (title, _remark, _end) => read(title),
  PopupEntry(number, _comma, label, action): ast.PopupEntry {
    const { commands, submenu } = read<Partial<ast.PopupEntry>>(action);
    return { kind: "popupEntry", ...span(this), number: read(number), label: read(label), commands, submenu };
  },
  PopupAction_commands: (_colon, rest) => ({ commands: span(rest) }),
  PopupAction_submenu: (_arrow, file, _remark, _end) => ({ submenu: read(file) }),
  PopupAction_heading: (_ampersand, _remark, _end) => ({}),
};

export const actions: FireActionDict<unknown> = { ...expressionActions, ...statementActions, ...blockLineActions };
