// One order through a cash dividend and then a split, as each peer's own users would write it.
import { ZenEngine } from "@gorules/zen-engine";
import Decimal from "decimal.js";
import Publicodes from "publicodes";

/**
 * @typedef {{ side: "buy" | "sell", size: number, price: string, dividend: string, after: string, before: string }} Job
 * @typedef {{ size: number, price: string }} Figures
 */

/** @type {(job: Job) => Figures} */
export function decimalJs({ side, size, price, dividend, after, before }) {
  const cash = new Decimal(dividend);
  const reduced =
    side === "buy" && cash.gte("0.01")
      ? new Decimal(price).minus(cash.toDecimalPlaces(2, Decimal.ROUND_UP))
      : new Decimal(price);
  return {
    size: new Decimal(size).times(after).dividedToIntegerBy(before).toNumber(),
    price: reduced
      .times(before)
      .dividedBy(after)
      .toFixed(2, side === "buy" ? Decimal.ROUND_DOWN : Decimal.ROUND_UP),
  };
}

const expressions = Object.entries({
  reduction: "side == 'buy' and number(dividend) >= 0.01 ? ceil(number(dividend) * 100) / 100 : 0",
  cents: "(number(price) - $.reduction) * 100 * number(before) / number(after)",
  newSize: "floor(size * number(after) / number(before))",
  newPrice: "(side == 'buy' ? floor($.cents) : ceil($.cents)) / 100",
}).map(([key, value]) => ({ id: key, key, value }));

const decision = new ZenEngine().createDecision({
  nodes: [
    { id: "in", type: "inputNode", name: "Order" },
    { id: "rule", type: "expressionNode", name: "Adjust", content: { expressions } },
    { id: "out", type: "outputNode", name: "Result" },
  ],
  edges: [
    { id: "a", sourceId: "in", targetId: "rule" },
    { id: "b", sourceId: "rule", targetId: "out" },
  ],
});

/** @type {(job: Job) => Promise<Figures>} */
export async function zen(job) {
  const { result } = await decision.evaluate(job, { trace: true });
  return { size: result.newSize, price: result.newPrice.toFixed(2) };
}

// Publicodes has floats and rounds only to the nearest, so it works in cents, and moves each value by just under a half.
const engine = new Publicodes({
  buy: null,
  size: null,
  price: null,
  dividend: null,
  after: null,
  before: null,
  reduction: {
    "applicable si": { "toutes ces conditions": ["buy", "dividend >= 0.01"] },
    valeur: "dividend * 100 + 0.4999",
    arrondi: "oui",
  },
  cents: "(price * 100 - reduction) * before / after",
  "new size": { valeur: "size * after / before - 0.4999", arrondi: "oui" },
  "new cents": { variations: [{ si: "buy", alors: "cents - 0.4999" }, { sinon: "cents + 0.4999" }], arrondi: "oui" },
});

/** @type {(job: Job) => Figures} */
export function publicodes({ side, size, price, dividend, after, before }) {
  engine.setSituation({
    buy: side === "buy" ? "oui" : "non",
    size,
    price: Number(price),
    dividend: Number(dividend),
    after: Number(after),
    before: Number(before),
  });
  return {
    size: Number(engine.evaluate("new size").nodeValue),
    price: (Number(engine.evaluate("new cents").nodeValue) / 100).toFixed(2),
  };
}
