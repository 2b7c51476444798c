"use strict";
// Elements, numbers and words. Every name goes into the page as a text node, never as markup.

// Control characters could hide or reorder the text around a name, so they are spelled out.
const visible = (text) =>
  String(text).replace(
    /[\p{Cc}\p{Bidi_Control}\p{Zl}\p{Zp}]/gu,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );

function element(parent, tag, text, attributes = {}) {
  const inSvg = tag === "svg" || parent instanceof SVGElement;
  const node = inSvg ? document.createElementNS("http://www.w3.org/2000/svg", tag) : document.createElement(tag);
  if (text !== undefined) node.textContent = visible(text);
  for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, value);
  return parent.appendChild(node);
}

function section(parent, title, introduction) {
  const part = element(parent, "section");
  element(part, "h2", title);
  if (introduction) element(part, "p", introduction);
  return part;
}

const caution = (parent, text) => element(parent, "p", text, { class: "caution" });

// A sentence from a template literal, with the inserted parts in bold.
const finding =
  (list) =>
  (texts, ...inserted) => {
    const item = element(list, "li");
    texts.forEach((text, k) => {
      item.append(text);
      if (k < inserted.length) element(item, "b", inserted[k]);
    });
  };

function card(cards, label, figure, remark) {
  const box = element(cards, "div");
  element(box, "dt", label);
  const value = element(box, "dd", figure);
  if (remark) element(value, "small", ` ${remark}`);
}

// From here on a double cannot be trusted to its last whole digit, and is shown with an exponent.
const LARGE = 1e15;

// Keeps every digit before the point of a value that is shown without an exponent: zeros would pass for exact.
function round(value, digits) {
  const whole = Math.abs(value) >= 10 ** digits && Math.abs(value) < LARGE;
  return Number(whole ? value.toFixed(0) : value.toPrecision(digits));
}

function show(value, digits = 7) {
  if (typeof value !== "number") return value ?? "";
  if (Number.isNaN(value)) return "none";
  if (value < 0) return `−${show(-value, digits)}`;
  if (value === Infinity) return "∞";
  const rounded = round(value, digits);
  if (rounded !== 0 && (rounded < 1e-4 || rounded >= LARGE)) return rounded.toExponential();
  return String(rounded).replace(/^\d+/, (whole) => whole.replace(/\B(?=(\d{3})+$)/g, ","));
}

const signed = (value) => (value > 0 ? "+" : "") + show(value);
const count = (number, noun) => `${show(number)} ${noun}${number === 1 ? "" : "s"}`;
const largest = (items, size) => items.reduce((best, item) => (size(item) > size(best) ? item : best), items[0]);
const range = (from, to) => Array.from({ length: to - from }, (_, k) => from + k);
