/** Paths for `icon`, which menus and trees share. */
export const TICK = "M3.5 8.5 6.5 11.5 12.5 4.5";
export const CHEVRON = "M6 3.5 10.5 8 6 12.5";
