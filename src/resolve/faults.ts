/** What is thrown to end the analysis of an expression or a statement. */
import type { Message } from "../diagnostics/messages.js";
import type { Span } from "../parse/expression-nodes.js";

/** Ends the analysis of an expression or statement, which is then replaced by a run-time error. */
export class Fault {
  constructor(
    readonly span: Span,
    readonly message: Message,
  ) {}
}

/** A caret stands where only its text can tell what the line means, so the line is compiled when it runs. */
export class NeedsSubstitution {}
