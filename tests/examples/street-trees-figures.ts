// The street trees' report, worked out from the data files with no help from fire2ts.
import { readFileSync } from "node:fs";
import { join } from "pathe";
import { STREET_TREES } from "./support.js";

function records(file, fields) {
  const lines = readFileSync(join(STREET_TREES, "data", file), "utf8").match(/^[^#\r\n].*/gm);
  const value = (text) => (Number.isNaN(Number(text)) ? text.replaceAll('"', "") : Number(text));
  const names = fields.split(" ");
  return lines.map((line) => Object.fromEntries(line.split(", ").map((text, at) => [names[at], value(text)])));
}

const species = records("species.dat", "code name spread amenity");
const streets = records("streets.dat", "code name width traffic");
const surveyed = records("trees.dat", "tag kind road x y girth height condition inspected");

// The file's last four records are faulty, each in its own way.
const REJECTED = [
  "T071: the species is not in the list",
  "T012: the tag is in use",
  "T072: a girth of 4 cm is not likely",
  "T073: it stands 55 m from Castle Way",
];

const TITLES = { inspect: "Inspect", prune: "Prune", reduce: "Reduce crown", fell: "Fell" };
const RATES = { inspect: [35, 0], prune: [60, 8], reduce: [120, 22], fell: [150, 40] };

const nearest = (step, value) => Math.round(value / step) * step;
const sum = (items, key) => items.reduce((total, item) => total + item[key], 0);
const pounds = (amount) => `£${amount.toLocaleString("en-GB")}`;

function workFor({ condition, inspected }, risk) {
  if (condition === 4) return "fell";
  if (condition === 3) return risk >= 12 ? "reduce" : "prune";
  return new Date(inspected) < new Date("31-Mar-2005") ? "inspect" : undefined;
}

function assess(tree, unitValue) {
  const { name, amenity } = species.find(({ code }) => code === tree.kind);
  const { traffic } = streets.find(({ code }) => code === tree.road);
  const area = Math.PI * (tree.girth / (2 * Math.PI)) ** 2;
  const value = nearest(10, area * unitValue * (amenity / 100) * [1, 0.75, 0.4, 0][tree.condition - 1]);
  const risk = tree.condition * [0, 8, 15].filter((least) => tree.height >= least).length * traffic;
  const work = workFor(tree, risk);
  const cost = work && nearest(5, RATES[work][0] + RATES[work][1] * tree.height);
  return { ...tree, title: `${tree.tag.toUpperCase()} ${name}`, value, risk, work, cost };
}

/** The report's lines that are not blank, with one space between words. */
export function expectedReport({ ward, unitValue, budget }) {
  const trees = surveyed.slice(0, -REJECTED.length).map((tree) => assess(tree, unitValue));
  const jobs = trees.filter(({ work }) => work).toSorted((a, b) => b.risk - a.risk);
  const balance = budget - sum(jobs, "cost");

  function streetLine({ code, name }) {
    const own = trees.filter(({ road }) => road === code);
    const tally = [1, 2, 3, 4].map((grade) => own.filter(({ condition }) => condition === grade).length);
    return `${name} ${own.length} ${tally.join(" ")} ${pounds(sum(own, "value"))}`;
  }
  function speciesLine({ code, name }) {
    const count = trees.filter(({ kind }) => kind === code).length;
    const share = Math.round((100 * count) / trees.length);
    return `${name} ${count} ${share}%${share > 20 ? " plant no more" : ""}`;
  }
  function jobLine({ title, work, risk, cost }, index) {
    const booking = risk >= 24 ? ` ${work.slice(0, 3).toUpperCase()}-${1001 + index}` : "";
    return `${1001 + index} ${title} ${TITLES[work]} ${risk} ${pounds(cost)}${booking}`;
  }
  function costLine([kind, title]) {
    const own = jobs.filter(({ work }) => work === kind);
    return `${title} ${pounds(sum(own, "cost"))}`;
  }

  return [
    `STREET TREES OF ${ward}`,
    `${trees.length} trees, valued at ${pounds(sum(trees, "value"))}`,
    "== Streets ==",
    "Street Trees Good Fair Poor Dead Value",
    ...streets.map(streetLine),
    "== Species ==",
    ...species.map(speciesLine),
    "== Works programme ==",
    "Job Tree Work Risk Cost",
    ...jobs.map(jobLine),
    "== Costs ==",
    ...Object.entries(TITLES).map(costLine),
    `${balance < 0 ? "Over" : "Left in"} the budget ${pounds(Math.abs(balance))}`,
    "== Rejected records ==",
    ...REJECTED,
  ];
}
