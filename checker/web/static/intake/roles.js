// Choosing what the layers of a plan, or the elements of a model, stand for. The choices are the floor's `drawing`.

import { asText } from "../base/paths.js";
import { known, t } from "../base/words.js";
import { h, select } from "../ui/elements.js";

const choices = () => ["", ...known.drawing_roles.flatMap((role) => (role === "walls" ? [role, "columns walls"] : role))];
/** The roles whose shapes need a size, each with an example of the text that gives it. */
const SIZES = { regions: "h=55 cm", beams: "50/80 cm", ducts: "Ø90" };

const namesIn = (section, role) => [section[role] ?? []].flat().map(asText);
const roleTitle = (role) => t(`drawing.role.${role.replace(" ", "_") || "none"}`);
/** A star stands for any text. */
const matching = (pattern) => new RegExp(`^${pattern.trim().replace(/[.+?^$(){}|[\]\\]/g, "\\$&").replace(/\*+/g, ".*")}$`, "i");

/** Returns the section with a name under these roles, and under no other. */
function withRole(section, name, roles) {
  const lists = known.drawing_roles.map((role) => [role, [...namesIn(section, role).filter((other) => other !== name), ...(roles.includes(role) ? [name] : [])]]);
  return { ...section, ...Object.fromEntries(lists.map(([role, names]) => [role, names.length ? names : undefined])) };
}

/** Returns the section with the text that stands for each shape of a layer that has none. */
function withSize(section, name, text) {
  const sizes = Object.entries({ ...section.sizes, [name]: text }).filter(([key, own]) => key !== name || own);
  return { ...section, sizes: sizes.length ? Object.fromEntries(sizes) : undefined };
}

/** Returns the section with each layer named singly: as the project has it, or else as the layer's name suggests. */
export function withLayers(section, layers) {
  const patterns = (role) => namesIn(section, role).flatMap((text) => [text, ...text.split(/[,;|]/)]).map(matching);
  const stated = ({ name }) => known.drawing_roles.filter((own) => patterns(own).some((pattern) => pattern.test(name)));
  const isNamed = layers.some((layer) => stated(layer).includes("slab"));
  const rolesOf = (layer) => (isNamed ? stated(layer) : layer.role.split(" "));
  const bare = Object.fromEntries(Object.entries(section).filter(([key]) => !known.drawing_roles.includes(key)));
  return layers.reduce((found, layer) => withRole(found, layer.name, rolesOf(layer)), bare);
}

function layerParts({ layers }, section) {
  function part(layer) {
    const stated = known.drawing_roles.filter((role) => namesIn(section, role).includes(layer.name)).join(" ");
    const role = choices().findLast((choice) => stated.startsWith(choice));
    const choose = (chosen) => withRole(section, layer.name, chosen.split(" "));
    const size = SIZES[role] && { text: asText(section.sizes?.[layer.name]), example: SIZES[role], set: (text) => withSize(section, layer.name, text) };
    return { ...layer, key: layer.name, role, size, chosen: role, options: choices().map((own) => [own, roleTitle(own)]), choose };
  }
  return layers.toSorted((a, b) => Boolean(b.role) - Boolean(a.role)).map(part);
}

function elementParts({ elements }, section) {
  return elements.map((element, place) => {
    const chosen = known.drawing_roles.find((role) => namesIn(section, role).includes(element.pattern)) ?? "";
    const found = chosen ? t("drawing.by_model") : t("drawing.found", { role: element.open ? t("drawing.in_doubt") : roleTitle(element.role) });
    const options = [["", found], ...element.roles.map((role) => [role, roleTitle(role)])];
    const choose = (role) => withRole(section, element.pattern, [role]);
    return { ...element, key: `element ${place}`, role: chosen || element.role, chosen, options, choose };
  });
}

/** Returns the layers or the elements, each with its `role`, its `options` and `choose(option)`, which gives a section. */
export const partsOf = (contents, section) => (contents.format === "dxf" ? layerParts : elementParts)(contents, section);

export function roleTable(parts, onchange, onpoint) {
  function row({ key, name, summary, open, chosen, options, choose, size }) {
    const [enter, leave] = [() => onpoint(key), () => onpoint(null)];
    const control = select(options, chosen, (role) => onchange(choose(role)), { "aria-label": name, "data-part": key, class: open ? "wanting" : "" });
    const oninput = ({ target }) => onchange(size.set(target.value));
    const typed = size && h("input", { autocomplete: "off", value: size.text, placeholder: t("drawing.like", size), oninput });
    const events = { onpointerenter: enter, onfocusin: enter, onpointerleave: leave, onfocusout: leave };
    return h("tr", { key, ...events }, h("th", { scope: "row" }, name, h("small.muted", null, summary)), h("td", null, control, size && h("label.size", null, h("small.muted", null, t("drawing.size")), typed)));
  }
  return h("table.layers", null, parts.map(row));
}

/** `options` are {label, summary, checked, onchange}. */
export function radioTable(name, options) {
  const row = ({ label, summary, ...input }) =>
    h("tr", null, h("th", { scope: "row" }, h("label", null, h("input", { type: "radio", name, ...input }), " ", label, h("small.muted", null, summary))));
  return h("table.layers", null, options.map(row));
}
