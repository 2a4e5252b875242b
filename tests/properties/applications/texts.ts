// Stanzas and carets: those whose text the compiler can know, and those that look as if it could.
import fc from "fast-check";
import { combine, sequence, statement } from "../control.js";
import { Unspecified } from "../model.js";
import { nameOf } from "./names.js";
import { argumentValues, callOf, conditions, digits, membersOfT, numbers, oneOf, read, scalars } from "./values.js";

const [ADD, KIND, WHICH] = ["~t.add", "~t.kind", "which"].map(nameOf);

/** What each text of the stanza `add` makes of the old value and the first parameter. Substitution is textual. */
const MEANINGS = {
  "$2 += $1": (old, terms) => terms.reduce((sum, term) => sum + term, old),
  "$2 = $2 + 2 * $1": (old, [first, ...rest]) => rest.reduce((sum, term) => sum + term, old + 2 * first),
};
const [USUAL, OTHER] = Object.keys(MEANINGS);

const textDeclaration = (type, name, text) =>
  statement(`${type} ${name.text} = '${text}'`, (frame) => frame.declare(name, type, text));

function textAssignment(name, text) {
  return statement(`${name.text} = '${text}'`, (frame) => {
    if (!frame.find(name)) throw new Unspecified();
    frame.find(name).value = text;
  });
}

function textOf(frame, name) {
  if (!frame.find(name)) throw new Unspecified();
  return frame.find(name).value;
}

export function textDeclarations(where, place) {
  return [
    ...where.uses("stanzas", textDeclaration("stanza", place("add"), USUAL)),
    ...where.uses("carets", textDeclaration("string", place("kind"), "a")),
  ];
}

export function stanzaStatements(where, assign) {
  // With a name first, `~t.add n` would be read as the declaration of an object.
  const terms = combine([digits, fc.array(numbers(where, 0), { maxLength: 1 })], (first, rest) => [first, ...rest]);
  const use = (stanza, name, values) =>
    statement(`${stanza.text} ${values.map(({ text }) => text).join(" + ")}, ${name.text}`, (frame) => {
      const meaning = MEANINGS[textOf(frame, stanza)];
      if (!frame.find(name)) frame.machine.failAndStop();
      assign(
        frame,
        name,
        meaning(
          read(frame, name),
          values.map((value) => value.run(frame)),
        ),
      );
    });
  const [own, leave] = ["bump", "leave"].map(nameOf);
  const jumping = (word, test) =>
    sequence([
      textDeclaration("stanza", leave, "if ($1) $2"),
      {
        text: `leave ${test.text}, ${word}`,
        run: (frame) => (frame.need(leave) && test.run(frame) ? word : undefined),
      },
    ]);
  const jumps = [...(where.inLoop ? ["break", "continue"] : []), ...(where.isMain ? [] : ["return"])];
  return [
    combine([membersOfT(where, "add"), scalars(where), terms], use),
    combine([oneOf(USUAL, OTHER), scalars(where), terms], (text, name, values) =>
      sequence([textDeclaration("stanza", own, text), use(own, name, values)]),
    ),
    ...where.uses(
      "newTexts",
      oneOf(USUAL, OTHER).map((text) => textAssignment(ADD, text)),
    ),
    ...(jumps.length > 0 ? [combine([oneOf(...jumps), conditions(where)], jumping)] : []),
  ];
}

export function caretStatements(where, assign) {
  // No table has cost_c until it is assigned, and the last of these is no name at all.
  const kinds = oneOf("a", "b", ...where.uses("newTexts", "c", "a + 1"));
  const prefixes = oneOf("~t.", ...(where.seesTable ? [""] : []));
  function picked(frame, prefix, source) {
    const [kind, added] = textOf(frame, source).split(" + ");
    // More than a name is followed only where the text is in sight of the caret.
    if (added && source === KIND) throw new Unspecified();
    return { name: nameOf(`${prefix}cost_${kind}`), added: Number(added ?? 0) };
  }
  const usesOf = (source) =>
    fc.oneof(
      prefixes.map((prefix) =>
        statement(`tell ${prefix}cost_^(${source.text}) * 2`, (frame) => {
          const { name, added } = picked(frame, prefix, source);
          frame.machine.log.push(String(added ? read(frame, name) + added * 2 : read(frame, name) * 2));
        }),
      ),
      combine([prefixes, digits], (prefix, value) =>
        statement(`${prefix}cost_^(${source.text}) += ${value.text}`, (frame) => {
          const { name, added } = picked(frame, prefix, source);
          if (added) frame.machine.fail();
          else if (!frame.find(name)) frame.machine.failAndStop();
          else assign(frame, name, read(frame, name) + value.run(frame));
        }),
      ),
    );
  const callByNumber = (number, argument) =>
    statement(`tell ~t.f^(${number} + 0)(${argument.text})`, (frame) =>
      frame.machine.log.push(String(callOf(nameOf(`~t.f${number}`), argument).run(frame))),
    );
  return [
    usesOf(KIND),
    combine([kinds, usesOf(WHICH)], (kind, use) => sequence([textDeclaration("string", WHICH, kind), use])),
    kinds.map((kind) => textAssignment(KIND, kind)),
    ...(where.rank > 0 ? [combine([fc.nat(where.rank - 1), argumentValues], callByNumber)] : []),
  ];
}
