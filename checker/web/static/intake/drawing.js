// Taking a floor's plan from a drawing: its layers, or its storey and elements, are chosen beside a preview.

import { asText, nameOf } from "../base/paths.js";
import { ask, linesOf, upload } from "../base/server.js";
import { known, t } from "../base/words.js";
import { partsPreview, planPreview } from "../plans/preview.js";
import { blankProject, change, openProject, store } from "../project/store.js";
import { attempt, dialog } from "../ui/dialog.js";
import { button, h, select, useId, useKept, useLayoutEffect, useState } from "../ui/elements.js";
import { chooseFile } from "../ui/files.js";
import { listOfLines } from "../ui/text.js";
import { useOffer } from "./revision.js";
import { partsOf, radioTable, roleTable, withLayers } from "./roles.js";

export const isDrawing = (file) => /\.(dxf|ifc|ifczip)$/i.test(file.name);
const stem = (file) => file.name.replace(/\.[^.]*$/, "");
const question = (project, floor, drawing) => ({ ...project, floor, drawing });
const inLanguage = (text) => text[known.language] ?? text;

const line = (label, control) => h("label.choice", null, h("span", null, label), control);
const typed = (value, onvalue, more) =>
  h("span.control", null, h("input", { autocomplete: "off", value, oninput: ({ target }) => onvalue(target.value), ...more }));

/** Returns a line each for the regions that a revised drawing changes, adds and removes. */
const regionChanges = ({ regions = {} }) =>
  ["changed", "added", "gone"].filter((key) => regions[key]?.length).map((key) => `${t(`revise.regions_${key}`)}${t("colon")}${regions[key].join(", ")}`);

/** Returns the storeys of a model, and the slabs of the chosen one if it has several. */
function levels({ storeys, slabs }, section, onchange) {
  const storey = ({ name, summary }) => {
    return { label: name, summary, checked: name === section.storey, onchange: () => onchange({ ...section, storey: name, elevation: undefined }) };
  };
  // A click shows at once, though the model takes a while to be read again.
  const taken = slabs.find(({ elevation }) => elevation === section.elevation) ?? slabs.find(({ chosen }) => chosen);
  const slab = ({ elevation, summary }) => {
    return { label: elevation, summary, checked: elevation === taken?.elevation, onchange: () => onchange({ ...section, elevation }) };
  };
  return [
    h("h3", null, t("drawing.storeys")),
    radioTable("storey", storeys.map(storey)),
    slabs.length > 1 && [h("h3", null, t("drawing.slabs")), radioTable("slab", slabs.map(slab))],
  ];
}

function Drawing({ project, isNew, floors, file, first, close }) {
  const isDxf = first.contents.format === "dxf";
  const [state, setState] = useState({ ...first, section: isDxf ? withLayers(first.section, first.contents.layers) : first.section });
  const [[pointed, point], listId, turns] = [useState(null), useId(), useKept(() => ({ count: 0 }))];
  const { floor, section, contents, offer, problems, isReading, showsParts } = state;
  const { take, choice } = useOffer(offer, file.name);

  /** Reads the drawing. A model's elements depend on what is chosen, so they are asked for again too. */
  async function look(chosen = section) {
    const [mine, id] = [++turns.count, nameOf(floor)];
    const update = (changes) => mine === turns.count && setState((before) => ({ ...before, ...changes }));
    const at = chosen.at?.some(Boolean) ? chosen.at.map((text) => asText(text).trim().replace(/\d$/, "$& m")) : undefined;
    const body = () => upload(file, question(project, id, { ...chosen, at }));
    update({ section: chosen, offer: null, problems: id ? null : [t("floors.name_taken")], isReading: Boolean(id) });
    try {
      if (id && !isDxf) update({ contents: await ask("inventory", body()) });
      if (id && mine === turns.count) update({ offer: await ask("drawing", body()), isReading: false });
    } catch (error) {
      update({ problems: linesOf(error), isReading: false });
    }
  }

  function edit(changes) {
    turns.count++;
    setState({ ...state, ...changes, offer: null, problems: null, isReading: false, showsParts: false });
  }

  async function accept() {
    // The plan answers some of the form's questions, and the others are the next thing to do.
    const place = store.place.screen === "questions" ? { screen: "questions" } : { screen: "floors", floor: nameOf(floor) };
    if (isNew) await openProject({ ...project, document: offer.document }, place);
    else if (!(await take(place))) return;
    close(true);
  }

  function pick(key) {
    const slab = contents.slabs?.find(({ elevation }) => elevation === key);
    if (slab) look({ ...section, elevation: slab.elevation });
    else document.querySelector(`dialog [data-part="${CSS.escape(key)}"]`).focus();
  }

  useLayoutEffect(() => void (!isDxf && section.storey && !problems && look()), []);
  const parts = partsOf(contents, section);
  const slabs = (contents.slabs ?? []).map(({ elevation, chosen, lines }) => ({ key: elevation, role: chosen ? "slab" : "", lines }));
  const coordinate = (axis, along) => {
    const onvalue = (text) => edit({ section: { ...section, at: [0, 1].map((n) => (n === along ? text : (section.at?.[n] ?? ""))) } });
    return typed(asText(section.at?.[along]), onvalue, { placeholder: `${axis} [m]`, "aria-label": axis });
  };
  const stated = contents.unit ? t("drawing.unit_of_file", { unit: contents.unit }) : t("drawing.no_unit");
  const units = [[undefined, stated], ...known.drawing_units.map((unit) => [unit, unit])];
  const replaces = floors.some(({ id, has_plan }) => has_plan && id === nameOf(floor));
  const told = offer ? [...regionChanges(offer), ...offer.notices.map(inLanguage)] : isReading ? [t("drawing.reading")] : replaces ? [t("drawing.replaces")] : [];
  return [
    h(
      "div.choices",
      null,
      line(t("floor"), typed(floor, (text) => edit({ floor: text }), { list: listId })),
      h("datalist", { id: listId }, floors.map(({ id }) => h("option", { value: id }))),
      isDxf && line(t("drawing.unit"), select(units, section.unit, (unit) => edit({ section: { ...section, unit } }))),
      h("div.choice", null, h("span", null, t("drawing.at")), ["x", "y"].map(coordinate)),
      h(
        "div.scroll",
        null,
        !isDxf && levels(contents, section, look),
        parts.length > 0 && h("h3", null, t(isDxf ? "drawing.layers" : "drawing.elements")),
        roleTable(parts, isDxf ? (chosen) => edit({ section: chosen }) : look, point),
      ),
    ),
    h(
      "div.preview",
      null,
      offer && !showsParts && !pointed ? planPreview(offer.plan) : partsPreview([...slabs, ...parts], pointed, pick),
      h("div.told", { role: "status" }, problems ? listOfLines("ul.problems", problems) : listOfLines("ul.notices", told)),
      choice,
      h(
        "div.options",
        null,
        offer && button(t(showsParts ? "drawing.as_read" : "drawing.show_parts"), () => setState({ ...state, showsParts: !showsParts }), { kind: "link" }),
        button(t("drawing.read"), () => look(), { kind: offer ? undefined : "primary" }),
        button(t("floors.take"), accept, { kind: "primary", disabled: !offer }),
      ),
    ),
  ];
}

const WhichProject = ({ close }) =>
  h(
    "div.options.closing",
    null,
    button(t("revise.apart"), () => close("apart")),
    button(t("revise.accept"), () => close("taken"), { kind: "primary" }),
  );

async function choose(file, name) {
  const isOnStart = store.place.screen === "start";
  const blank = blankProject(`${stem(file)}.yaml`);
  let project = store.project ?? blank;
  let { floors } = await ask("outline", project).catch((error) => (isOnStart ? { floors: [] } : Promise.reject(error)));
  if (isOnStart && !floors.length) project = blank;
  const named = floors.find(({ id, drawing }) => (name === undefined ? drawing.toLowerCase() === file.name.toLowerCase() : id === name));
  const ofBars = floors.find(({ bar_drawings }) => bar_drawings.some((one) => !one.is_read && one.file.toLowerCase() === file.name.toLowerCase()));
  let problems = null;
  if (ofBars || named?.lacks_drawing) {
    const offer = await ask("drawing", upload(file, ofBars ? question(project, ofBars.id, {}) : question(project, named.id, named.section))).catch((error) => {
      problems = linesOf(error);
    });
    if (offer) return !change({ document: offer.document });
  }
  const contents = await ask("inventory", upload(file, question(project, "", {})));
  let match = named ?? floors.find(({ id }) => id === contents.floor);
  if (isOnStart && project !== blank) {
    const choice = match ? await dialog("revising", t("revise.title", { file: file.name }), WhichProject) : "apart";
    if (!choice) return false;
    if (choice === "apart") [project, floors, match] = [blank, [], undefined];
  }
  const planless = floors.filter(({ has_plan }) => !has_plan);
  match ??= planless.find(({ id }) => id === store.place.floor) ?? planless[0];
  const first = { floor: name ?? match?.id ?? stem(file), section: match?.section ?? {}, contents, problems };
  return dialog("drawing", file.name, Drawing, { project, isNew: project === blank, floors, file, first });
}

/** Resolves to whether the drawing was taken: for the floor of this name, or one that it matches, or a new one. */
export const openDrawing = (file, name) => attempt("not_opened", () => choose(file, name));
export const chooseDrawing = (name) => chooseFile((file) => openDrawing(file, name));
