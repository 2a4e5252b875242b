// What an app gets by importing a module, before any macro has run.
import { expect, test } from "vitest";
import { compile } from "../../src/index.js";
import { declareFunction, reset, table } from "../../runtime/index.js";
import { runFire } from "../support/fire.js";

const SHOP = `atable shop
function ~shop.rounded { args n=numeric; funcval = nint(n) }
string_function ~shop.price { args n=numeric; funcval = '$' | ns(rounded(n)) }
class ~shop.order {
    static numeric last = 40
    numeric no
    string total
}
~shop.order.create = {
    args me=~shop.order, n=numeric
    me.last++
    me.no = me.last
    me.total = ~shop.price(n)
}
`;

test("a table's function, a constructor and a static need no set-up", async () => {
  const { exports, errors } = await runFire(`args really=numeric\nunless (really) return\n${SHOP}`, { args: [0] });
  expect(exports.price(2.6)).toBe("$3");
  const order = new exports.Order(9.2);
  expect([order.no, order.total, order.last, exports.Order.last]).toEqual([41, "$9", 41, 41]);
  expect(errors).toEqual([]);
});

test("a copy has a field that was added by hand, and runs no constructor", async () => {
  const { exports } = await runFire(SHOP);
  class Gift extends exports.Order {
    card = "";
  }
  const gift = Object.assign(new Gift(), { card: "For Mum", no: 7 });
  expect({ ...gift.copy() }).toEqual({ no: 7, total: "", card: "For Mum" });
});

test("replacing a function from outside the program says that converted calls do not follow", async () => {
  const { errors } = await runFire(SHOP);
  declareFunction(table("shop"), "rounded", "numeric", ["numeric"], (n) => n);
  expect(errors).toEqual([expect.stringContaining("go on calling the first ~shop.rounded")]);
  reset();
});

test("one text gives a module that describes its tables itself", () => {
  const { code } = compile(SHOP);
  expect(code).toContain("interface ShopTable extends Table {");
  expect(code).not.toMatch(/from "\./);
});
