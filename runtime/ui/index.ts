/// <reference lib="dom" preserve="true" />
export * from "../paint/index.js";
export { pendingWindow, type WindowWith } from "./contents/form.js";
export { walpha } from "./contents/walpha.js";
export { wdisplay } from "./contents/wdisplay.js";
export { wpanel } from "./contents/wpanel.js";
export { wtab } from "./contents/wtab.js";
export { wtable } from "./contents/wtable.js";
export { choice, type ChoiceOptions } from "./dialogs/choice.js";
export { hint, type HintOptions } from "./dialogs/hint.js";
export { message, type MessageOptions } from "./dialogs/message.js";
export { item, type Menu, type MenuFile, type MenuItem } from "./menu-model.js";
export { popup, pulldown, type PopupOptions } from "./menus/commands.js";
export { setMenuPalette, type MenuColor } from "./menus/palette.js";
export { missingMenu } from "./menus/pane.js";
export { menus } from "./menus/state.js";
export { noMenupane, noPanel, noWindow, panelOf, tn0, win0, windowOf, type FireWindow } from "./objects/fire-window.js";
export type { Menupane } from "./objects/menubar.js";
export {
  noNodeClass,
  treenode_define,
  type NodeClassOptions,
  type NodeClassSettings,
  type TreeNodeClass,
} from "./objects/node-class.js";
export type { TreeNode } from "./objects/node.js";
export { opensMenu } from "./objects/opens-menu.js";
export type { Panel } from "./objects/panel.js";
export { focus } from "./panels/focus.js";
export { column, gap, row, type PanelItem } from "./panels/items.js";
export { button } from "./panels/kinds/button.js";
export { checkButton } from "./panels/kinds/check-button.js";
export { clock } from "./panels/kinds/clock.js";
export { comboBox } from "./panels/kinds/combo-box.js";
export { dial } from "./panels/kinds/dial.js";
export { sash, separator } from "./panels/kinds/dividers.js";
export { label } from "./panels/kinds/label.js";
export { list } from "./panels/kinds/list.js";
export { logPanel } from "./panels/kinds/log.js";
export { options } from "./panels/kinds/options.js";
export { progress } from "./panels/kinds/progress.js";
export { radioBox } from "./panels/kinds/radio-box.js";
export { slider } from "./panels/kinds/slider.js";
export { emptyWindow, subwindow } from "./panels/kinds/subwindow.js";
export { text } from "./panels/kinds/text.js";
export { tn, wtree } from "./tree/wtree.js";
export { wclose, wdelete, wexpose, whide, wopen } from "./window/commands.js";
export { win, windows } from "./window/naming.js";
export { mouse_buttons, pointer } from "./window/pointer.js";
export { breakPoll, poll, repoll } from "./window/poll.js";
export { newWindow, wmove, wsize } from "./window/steering.js";
