// What all kinds of random program are made of. A piece of Fire is its text, with `run(frame)` to do what it must do.
// A statement's `run` gives "break", "continue" or "return" if it jumps.
import fc from "fast-check";
import { FireError } from "./model.js";

export const combine = (parts, make) => fc.tuple(...parts).map((values) => make(...values));
export const weighted = (weight, arbitrary) => ({ weight, arbitrary });
export const constant = (value) => ({ text: String(value), run: () => value });
export const statement = (text, act) => ({ text, run: (frame) => void act(frame) });
export const jump = (word) => ({ text: word, run: () => word });

/**
 * Each program uses only some of the features, since the compiler takes its short cuts only where nothing stands in
 * their way. `make` is given the test for one, and `uses(feature, ...choices)` gives the choices if it is in use.
 */
export function withSomeOf(features, make) {
  const chosen = fc.tuple(...features.map(() => fc.constantFrom(false, false, true)));
  return chosen.chain((flags) => {
    const has = (feature) => flags[features.indexOf(feature)];
    return make({ has, uses: (feature, ...choices) => (has(feature) ? choices : []) });
  });
}

export function sequence(statements) {
  return {
    text: statements.flatMap(({ text }) => text || []).join("\n"),
    run(frame) {
      for (const each of statements) {
        frame.machine.step();
        const jumped = each.run(frame);
        if (jumped) return jumped;
      }
    },
  };
}

export const braced = (body) => `{\n${body.text}\n}`;

export function branch(test, body) {
  return { text: `if (${test.text}) ${braced(body)}`, run: (frame) => (test.run(frame) ? body.run(frame) : undefined) };
}

export function repeat(frame, body, turns, beginTurn = () => undefined) {
  for (let turn = 0; turn < turns; turn++) {
    frame.machine.step();
    beginTurn(turn);
    const jumped = body.run(frame);
    if (jumped === "return") return jumped;
    if (jumped === "break") return undefined;
  }
  beginTurn(Math.max(turns, 0));
}

export function attempt(body, handler) {
  return {
    text: `try ${braced(body)}\ncatch e ${braced(handler)}`,
    run(frame) {
      const { tries } = frame.machine;
      try {
        frame.machine.tries++;
        return body.run(frame);
      } catch (thrown) {
        if (!(thrown instanceof FireError)) throw thrown;
      } finally {
        frame.machine.tries = tries;
      }
      frame.noteCaught?.();
      return handler.run(frame);
    },
  };
}

/** With no `try` around, it is logged and ends its frame. */
export const throwing = {
  text: "throw error_exception('thrown', 7)",
  run({ machine }) {
    machine.fail();
    return "return";
  },
};

/** For nested statements and expressions, most of whose choices a program never draws from. */
export function lazily(make) {
  let made;
  return fc.constant(undefined).chain(() => (made ??= make()));
}
