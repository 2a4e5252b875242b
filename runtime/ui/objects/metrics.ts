/** The frame's measures are fixed, so that a window's rectangles are the same with and without a screen. */
export const BORDER = 1;
export const TITLE_HEIGHT = 36;
export const MENUBAR_HEIGHT = 32;

/** The parts of a frame, which `-dec` sums. */
export const CLOSE = 2;
export const MINIMIZE = 4;
export const MAXIMIZE = 8;
export const TITLE = 16;
export const RESIZE = 32;
export const MOVE = 64;
export const EVERYTHING = 126;
