export { choice, type ChoiceOptions } from "../dialogs/choice.js";
export { hint, type HintOptions } from "../dialogs/hint.js";
export { message, type MessageOptions } from "../dialogs/message.js";
export type { Menu, MenuFile, MenuItem } from "../menu-model.js";
export { tn } from "../tree/handles.js";
export {
  noNodeClass,
  treenode_define,
  type NodeClassOptions,
  type NodeClassSettings,
  type TreeNodeClass,
} from "../tree/node-class.js";
export { tn0, type TreeNode } from "../tree/node.js";
export { wtree } from "../tree/wtree.js";
export { popup, pulldown, type PopupOptions } from "./commands.js";
export { opensMenu } from "./opens-menu.js";
export { setMenuPalette, type MenuColor } from "./palette.js";
export { missingMenu } from "./pane.js";
export { menus } from "./state.js";
