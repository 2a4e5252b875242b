import { describe, expect, test } from "vitest";
import { typeErrorsOf } from "../support/fire.js";
import { attempt, printed } from "./support.js";

describe("names and lifetimes", () => {
  test("an identifier owns its graphics, and a pointer does not", async () => {
    const output = await printed(`
      entity pond = circle -r=1
      epointer seen = pond, other = pond
      delid other
      tell <all.size, seen == pond>
      pond = vector e:1
      unless (seen) !gone
      pond = null
      tell <all.size, exist(pond)>
      pond = vector e:1
      delid pond
      tell all.size`);
    expect(output).toEqual(["1 1", "gone", "0 1", "0"]);
  });

  test("an unnamed entity has a system name, and can be given its own", async () => {
    const output = await printed(`
      vector e:1
      tell this, uea000001.gtype
      uea000001.name = 'gate'
      tell <this.name, exist(gate)>
      this.name = 'door'
      tell <this, exist(gate)>`);
    expect(output).toEqual(["uea000001", "vector", "gate 1", "door 0"]);
  });

  test("assigning an item of an array replaces its graphics", async () => {
    const output = await printed(`
      entity walls[] = route u:1 { p0, e:1, n:1 }
      walls[2] = circle -r=1
      tell <all.size, walls[2].gtype, walls[2].name>
      delid walls
      tell all.size`);
    expect(output).toEqual(["2 circle walls[2]", "0"]);
  });

  test("deleting an item of an array removes its graphics", async () => {
    expect(await printed("entity walls[] = route u:1 { p0, e:1, n:1 }\ndelid walls[1]\ntell all.size")).toEqual(["1"]);
  });

  test("transient removes the entities and groups made in it, also after an exception", async () => {
    const output = await printed(`
      vector e:1
      transient {
          group scratch
          vector e:1
          transient { vector e:1; tell all.size }
          tell all.size
      }
      try { transient { vector e:1; circle -r=0 } } catch { }
      tell <all.size, exist(scratch)>`);
    expect(output).toEqual(["3", "2", "1 0"]);
  });

  test("glist describes the drawing", async () => {
    const output = await printed("group water\nentity pond = circle -r=1, -g=water, -ra=2\nglist -pr");
    expect(output).toEqual(["pond: circle, rank 2, fragment 0, in water", "1 entity"]);
  });
});

describe("members", () => {
  test("start from the switches and the defaults", async () => {
    const output = await printed(`
      def_rank = 3; def_fragment = 7
      entity a = circle -c=(1,2), -r=4, -col=red, -alph=0.5, -br=-0.25
      entity b = vector e:1, -ra=-1, -fr=9
      tell <a.gtype_index, a.rank, a.fragment, a.color, a.alpha, a.brightness, a.visibility, a.radius, a.class>
      tell <b.gtype_index, b.rank, b.fragment, b.color == no_change, b.alpha, b.brightness, b.att.alength>`);
    expect(output).toEqual(["10 3 7 red 0.5 -0.25 -1 4 entity", "7 -1 9 1 1 0 10"]);
  });

  test("move and reshape the entity, unless it is frozen", async () => {
    const { output, errors } = await attempt(`
      entity a = circle -r=1
      a.origin = (10,0)
      a.radius = 2
      a.freeze = 1
      a.origin = p0
      tell <a.extents>`);
    expect(output).toEqual(["(8,-2,0) (12,2,0)"]);
    expect(errors).toEqual([]);
  });

  test("set one edge or all", async () => {
    const output = await printed(`
      linestyle dashed { d=2, g=2 }
      entity a = lines { p0, e:1, @n:1, w:1 }
      a.ls[1] = dashed
      a.ls[3] = blue
      tell <a.ls>
      modify a { ls=red }
      tell <a.ls>
      set a.ls=dashed
      tell <a.ls>`);
    expect(output).toEqual(["dashed null blue", "red null red", "dashed dashed dashed"]);
  });

  test("modify sets what each entity has, and defaults to these", async () => {
    const output = await printed(`
      entity a = gtext 'x'
      entity b = vector e:1
      modify a, b { height=4, rank=2
          att[3]='seen' }
      modify { color=blue }
      tell <a.height, a.rank, b.rank, b.att[3], b.color, a.color == no_change>`);
    expect(output).toEqual(["4 2 2 seen blue 1"]);
  });

  test.each([
    ["a.text = 'x'", /type vector has no \.text/],
    ["a.rank = 40000", /from -32767 to 32767/],
    ["a.color = 'mud'", /no color named mud/],
    ["a.name = 'two words'", /cannot be the name/],
    ["modify a { rank=1, color='mud' }", /no color named mud/],
    ["a = vector e:1, -ls='mud'", /no linestyle or color named mud/],
    ["entity a = polygon -fil='mud' { p0, e:1, n:1 }", /named mud/],
    ["a = route u:1, -alph=2 { p0, e:1 }", /from 0 to 1/],
    ["epointer none; none.rank = 1", /entity is null/],
  ])("%s is an error at its line, and changes nothing", async (line, cause) => {
    const { output, errors } = await attempt(`entity a = vector e:5\n${line}\ntell <all.size, a, a.rank, a.vertex>`);
    expect(errors).toEqual([expect.stringMatching(cause)]);
    expect(errors[0]).toMatch(/main\.cmd:2: error/);
    expect(output).toEqual(["1 a 0 (0,0,0) (5,0,0)"]);
  });
});

const GROUPS = `
  group left, right
  entity a = vector e:1, -g=left
  entity b = vector e:1, -g=<left,right>
  entity c = vector e:1, -g=right
`;

describe("groups", () => {
  test("combine into copies", async () => {
    const output = await printed(`${GROUPS}
      group both = (left & right), only = (left - right), either = (left + right), rest = (all - a)
      vector e:1, -g=left
      tell <both.size, only.size, either.size, rest.size, left.size, ingroup(b,both), ingroup(a,both)>
      delid b
      only = right
      tell <both.size, only.size>, <c.groups>`);
    expect(output).toEqual(["1 1 3 2 3 1 0", "0 1", "right only either rest"]);
  });

  test("an entity is in one layer at most", async () => {
    const output = await printed(`
      group upper, lower, -lay
      entity a = vector e:1, -g=upper
      lower = a
      tell <upper.size, lower.size, lower.is_layer>`);
    expect(output).toEqual(["0 1 1"]);
  });

  test("settle what a window shows", async () => {
    const output = await printed(`${GROUPS}
      window w = wgraphic
      procedure count { tell w.display_group.size }
      wgroup w, left; count()
      wgroup w, -rem=right; count()
      wgroup w, -add=right; count()
      wgroup w, null; count()
      wgroup w; count()
      left.exclusive = 1; count()
      tell w.groups_ex
      wgroup w, -ign=left; count()`);
    expect(output).toEqual(["2", "1", "3", "0", "3", "1", "left", "3"]);
  });

  test("a pick group follows its expression", async () => {
    const output = await printed(`${GROUPS}
      window w = wgraphic
      w.pick_group = (all - left)
      vector e:1
      tell <w.pick_group.size, left.size>
      w.pick_group = null
      tell w.pick_group.size`);
    expect(output).toEqual(["2 2", "4"]);
  });
});

const CLASSES = `
  atable site
  gstructure ~site.well { numeric depth = 12 }
  compound ~site.hut {
      entity walls
      entity posts[]
      epointer neighbour
  }
`;

const WELL = `${CLASSES}
  ~site.well spring = circle -r=2
  spring.color = blue
  tell <spring.depth, spring.gtype, spring.class, this.class, this.name>
  spring = vector e:1
  tell <all.size, spring.gtype, spring.depth>
  spring = null
  tell <all.size, spring.depth>`;

const HUT = `${CLASSES}
  entity tree = circle -r=1
  ~site.hut shed, -p=(10,0)
  shed.neighbour = tree
  shed.walls = rect (10,0), e:4&n:3
  shed.posts[1] = vector (10,0), u:2
  group chosen = shed.walls
  tell <all.size, shed.gtype, shed.walls.name, ingroup(shed,chosen)>
  shed.origin = (20,0)
  tell <shed.extents, tree.center>
  epointer part = shed.walls
  delid shed
  tell all.size
  unless (part) !gone`;

describe("graphic classes", () => {
  test("a gstructure is an entity with members", async () => {
    expect(await printed(WELL)).toEqual(["12 circle ~site.well ~site.well spring", "1 vector 12", "0 0"]);
  });

  test("an epointer reads, assigns and calls the members of its gstructure", async () => {
    const { output, errors } = await attempt(`
      atable site
      gstructure ~site.bore {
        numeric depth = 12, order, marks[]
        point head
        numeric_function doubled { args b=~site.bore; funcval = b.depth * 2 }
      }
      ~site.bore deep = circle -r=2
      epointer ep = deep
      ep.depth = 4
      ep.Depth += 1
      ep.order = 3
      ep.head.x = 7
      ep.marks = <1,2>
      ep.marks[2] = 9
      tell <deep.depth, deep.order, deep.head, deep.marks, ep.order, ep.doubled()>
      ep.width = 1`);
    expect(output).toEqual(["5 3 (7,0,0) 1 9 3 10"]);
    expect(errors).toEqual([expect.stringContaining("has no member named width")]);
  });

  test("the parts of a compound move and go with it", async () => {
    expect(await printed(HUT)).toEqual(["2 compound shed.walls 1", "(20,0,0) (24,3,2) (0,0,0)", "1", "gone"]);
  });
});

test("the generated code passes the strict type check", () => {
  const mixed = `${GROUPS}
    linestyle dashed { su=p, d=2, g=*, ms=mk_plus, mh=3, mv }
    hatchstyle slope { a=45, g=2, ls=dashed }
    fillstyle wash, -col=red, -hat=slope
    markerstyle pair, -ms=<mk_plus,mk_star>
    markerstyle twin = pair
    window w = wgraphic -g=left, -bc=grey
    a.ls[1] = red
    set a.ls=dashed
    a.fill = slope
    a.att[2] = 'x'
    w.pick_group = (all - a)
    modify a, left { color=red, ls[1]=dashed }
    tracking = { b = vector p0, pcur, -g=w.overlay }
    entity walls[] = route u:2 { pcur, @e:1, $n:1, r; gtext 'A',<1,2>, -x=e, -y=u; pseries -n=2 }
    transient { rect pcur, pcur }
    epointer hit = epick
    pan -l=0.5; blow -wb=<p0,e:1&n:1>; blow; box w, -draw
    numeric frame[4] = sbox`;
  expect(typeErrorsOf(WELL, HUT, mixed)).toEqual([]);
});
