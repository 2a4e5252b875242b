import type { HostQuestions } from "../host/host.js";
import { askDialog, confirmDialog } from "../ui/dialogs/questions.js";

export function defaultQuestions(): HostQuestions {
  return { ask: askDialog, confirm: confirmDialog };
}
