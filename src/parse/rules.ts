import type { Expression, StringLiteral } from "./expression-nodes.js";
import type * as ast from "./statement-nodes.js";

/** The start rules, with the node that each gives. */
export interface Rules {
  Statement: ast.Assignment | ast.Increment | ast.Invocation | ast.Command;
  Command: ast.Command;
  RawCommand: ast.Command;
  TableCommand: ast.Invocation;
  ValueParameter: Expression;
  NameParameter: Expression;
  TextParameter: Expression;
  Set: ast.Assignment;
  Creation: ast.Creation;
  Declaration: ast.Declaration;
  Args: ast.Args;
  Function: ast.FunctionDefinition;
  Structure: ast.StructureDefinition;
  Conditional: ast.Conditional;
  For: ast.For;
  Loop: ast.Loop;
  Choice: ast.Choice;
  Case: ast.Case;
  Try: ast.Try;
  Catch: ast.Catch;
  MacroCall: ast.MacroCall;
  Member: ast.MemberLine;
  PanelItem: ast.Command;
  MenuItem: ast.MenuItem;
  PointLine: ast.PointLine;
  Settings: ast.SettingsLine;
  FilterLine: ast.FilterLine;
  PopupTitle: StringLiteral;
  PopupEntry: ast.PopupEntry;
  WholeValue: Expression;
  WholeCondition: Expression;
  WholeExpression: Expression;
  WholeListItem: Expression;
}

export type Rule = keyof Rules;
