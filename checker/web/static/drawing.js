// Taking a floor's plan from a drawing: its layers, unit or storey are chosen beside a preview.

import { button, fill, h, uniqueId } from "./dom.js";
import { attempt, chooseFile, upload } from "./files.js";
import { asText, isMapping } from "./paths.js";
import { drawingPreview } from "./preview.js";
import { floorNames, floorPlace, floorsOf, hasPlan, isUnread, nameOf } from "./scopes.js";
import { ask } from "./server.js";
import { change, openProject, store } from "./store.js";
import { dialog, known, t } from "./words.js";

const GEOMETRY = ["outline", "openings", "columns", "walls", "zones"];
const ROLES = ["slab", "openings", "columns", "walls", "zones", "labels", "ignore"];
const CHOICES = ["", "slab", "openings", "columns", "walls", "columns walls", "zones", "labels", "ignore"];

export const isDrawing = (file) => /\.(dxf|ifc|ifczip)$/i.test(file.name);
const sectionOf = (floor) => (isMapping(floor?.drawing) ? floor.drawing : { file: floor?.drawing });
export const drawingName = (floor) => asText(sectionOf(floor).file).split(/[\\/]/).at(-1);
const isNamed = (floor, file) => drawingName(floor).toLowerCase() === file.name.toLowerCase();
const stem = (file) => file.name.replace(/\.[^.]*$/, "");

/** The floors that name a drawing which has not been read. */
export const awaiting = () => floorsOf().filter(isUnread);

/** The changes to a project that give the floor of this name the drawing's geometry, and the plan as it was read. */
async function read(project, name, drawing, file) {
  const floors = floorsOf(project.document);
  const found = floors.findIndex((floor) => nameOf(floor?.id) === name);
  const [place, old] = found < 0 ? [floors.length, { id: name }] : [found, floors[found]];
  const kept = Object.entries(old).filter(([key]) => old.outline == null || !GEOMETRY.includes(key));
  const document = { ...project.document, floors: floors.toSpliced(place, 1, { ...Object.fromEntries(kept), drawing }) };
  const body = upload(file);
  body.append("project", JSON.stringify({ document }));
  body.append("floor", place);
  const answer = await ask("drawing", body);
  // What was said of the floor's last drawing no longer holds.
  const notices = [...project.notices];
  for (const texts of project.drawn?.find(({ floor }) => floor === name)?.wordings ?? []) {
    const at = notices.findIndex((text) => Object.values(texts).includes(text));
    if (at >= 0) notices.splice(at, 1);
  }
  const drawn = [...(project.drawn ?? []).filter(({ floor }) => floor !== name), { floor: name, wordings: answer.wordings }];
  const wordings = [...(project.wordings ?? []), ...answer.wordings];
  return { ...answer, changes: { document: answer.document, notices: [...notices, ...answer.notices], drawn, wordings } };
}

/** A star stands for any text. */
const matching = (pattern) =>
  new RegExp(`^${pattern.trim().replace(/[.+?^$(){}|[\]\\]/g, "\\$&").replace(/\*+/g, ".*")}$`, "i");

/** A layer starts with the role that the project gives it, or else with what its name suggests. */
function layerTable(layers, section, onchange, onpoint) {
  const patterns = (role) => [section[role] ?? []].flat().map(asText).flatMap((text) => [text, ...text.split(/[,;|]/)]);
  const isListed = (role, { name }) => patterns(role).some((pattern) => matching(pattern).test(name));
  const rows = layers.map((layer) => {
    const stated = ROLES.filter((role) => isListed(role, layer)).join(" ");
    const role = section.slab ? (CHOICES.findLast((choice) => choice && stated.startsWith(choice)) ?? "") : layer.role;
    const option = (value) =>
      h("option", { value, selected: value === role }, t(`drawing.role.${value.replace(" ", "_") || "none"}`));
    const select = h("select", { onchange, "aria-label": layer.name }, CHOICES.map(option));
    const point = (name) => () => onpoint(name);
    const events = { onpointerenter: point(layer.name), onfocusin: point(layer.name), onpointerleave: point(null) };
    const label = h("th", { scope: "row" }, layer.name, h("small.muted", null, layer.summary));
    return { layer, select, node: h("tr", { ...events, onfocusout: point(null) }, label, h("td", null, select)) };
  });
  const named = (role) => rows.filter(({ select }) => select.value.split(" ").includes(role)).map(({ layer }) => layer.name);
  const first = rows.toSorted((a, b) => Boolean(b.select.value) - Boolean(a.select.value));
  return {
    node: h("table.layers", null, first.map(({ node }) => node)),
    roles: () => new Map(rows.map(({ layer, select }) => [layer.name, select.value])),
    section: () => Object.fromEntries(ROLES.map((role) => [role, named(role)]).filter(([, names]) => names.length)),
  };
}

function storeyTable(storeys, section, onchange) {
  const name = uniqueId();
  const rows = storeys.map((storey) => {
    const input = h("input", { type: "radio", name, onchange, checked: storey.name === section.storey });
    const label = h("label", null, input, " ", storey.name, h("small.muted", null, storey.summary));
    return { input, storey, node: h("tr", null, h("th", { scope: "row" }, label)) };
  });
  return {
    node: h("table.layers", null, rows.map(({ node }) => node)),
    section: () => ({ storey: rows.find(({ input }) => input.checked)?.storey.name, labels: section.labels }),
  };
}

const line = (label, ...controls) => h("label.choice", null, h("span", null, label), controls);
const typed = (attributes) => h("input", { autocomplete: "off", ...attributes });
const boxed = (input) => h("span.control", null, input);

/** Without a `project`, the drawing starts one. */
function showChoices(project, name, file, contents, problems) {
  const floor = project && floorsOf()[floorPlace(name)];
  const [section, isDxf] = [sectionOf(floor), contents.format === "dxf"];
  const [preview, notes, listId] = [drawingPreview(contents), h("div.told", { role: "status" }), uniqueId()];
  const floorName = typed({ value: name, list: listId, oninput: reset });
  const at = [0, 1].map((axis) =>
    typed({ value: asText(section.at?.[axis]), placeholder: `${"xy"[axis]} [m]`, "aria-label": "xy"[axis], oninput: reset }),
  );
  const stated = contents.unit ? t("drawing.unit_of_file", { unit: contents.unit }) : t("drawing.no_unit");
  const unitOption = (value) => h("option", { value, selected: value === section.unit }, value || stated);
  const unit = h("select", { onchange: reset }, ["", ...known.drawing_units].map(unitOption));
  const table = isDxf
    ? layerTable(contents.layers, section, reset, preview.point)
    : storeyTable(contents.storeys, section, look);
  const [lookButton, takeButton] = [button(t("drawing.read"), look), button(t("floors.take"), take, { kind: "primary" })];
  let [result, turn] = [null, 0];

  function tell(kind, lines) {
    fill(notes, lines.length > 0 && h(`ul.${kind}`, null, lines.map((text) => h("li", null, text))));
  }

  function reset() {
    [result, turn] = [null, turn + 1];
    takeButton.disabled = true;
    lookButton.classList.add("primary");
    preview.showLayers(table.roles?.());
    const replaces = project && floorsOf()[floorPlace(nameOf(floorName.value))]?.outline != null;
    tell("notices", replaces ? [t("drawing.replaces")] : []);
  }

  async function look() {
    reset();
    const [mine, id] = [turn, nameOf(floorName.value)];
    const point = at.map(({ value }) => (/\d\s*$/.test(value) ? `${value.trim()} m` : value.trim()));
    const drawing = { file: section.file ?? undefined, ...table.section(), unit: unit.value || undefined };
    if (point.some(Boolean)) drawing.at = point;
    if (!id) return tell("problems", [t("floors.name_taken")]);
    const document = { format: known.format, project: {}, defaults: {}, positions: [] };
    const base = project ? store.project : { file: `${stem(file)}.yaml`, document, notices: [], unread: [] };
    tell("muted", [t("drawing.reading")]);
    const answer = await read(base, id, drawing, file).catch((error) => ({ problems: error.problems ?? [t("offline")] }));
    if (mine !== turn) return;
    if (answer.problems) return tell("problems", answer.problems);
    result = { base, id, changes: answer.changes };
    tell("notices", answer.notices);
    preview.showPlan(answer.plan);
    lookButton.classList.remove("primary");
    takeButton.disabled = false;
    takeButton.focus();
  }

  function take() {
    node.close();
    // The plan answers some of the form's questions, and the others are the next thing to do.
    const place = store.place.screen === "questions" ? { screen: "questions" } : { screen: "floors", floor: result.id };
    if (project) change(result.changes, { place });
    else openProject({ ...result.base, ...result.changes }, place);
  }

  const choices = [
    line(t("floor"), boxed(floorName)),
    h("datalist", { id: listId }, (project ? floorNames() : []).map((value) => h("option", { value }))),
    isDxf && line(t("drawing.unit"), unit),
    h("div.choice", null, h("span", null, t("drawing.at")), at.map(boxed)),
    h("h3", null, t(isDxf ? "drawing.layers" : "drawing.storeys")),
    h("div.scroll", null, table.node),
  ];
  const node = dialog(
    "drawing",
    file.name,
    h("div.choices", null, choices),
    h("div.preview", null, preview.node, notes, h("div.options", null, lookButton, takeButton)),
  );
  reset();
  if (problems) tell("problems", problems);
}

/** For the floor of this name, or else for those that name the file, or else for a new one. */
export const openDrawing = (file, name) =>
  attempt("not_opened", async () => {
    const project = store.place.screen === "start" ? null : store.project;
    const isMeant = (floor) => isNamed(floor, file) || nameOf(floor.id) === name;
    const wanted = project ? awaiting().filter(isMeant) : [];
    let [open, problems] = [name, null];
    for (const floor of wanted) {
      open = nameOf(floor.id);
      try {
        change((await read(store.project, open, sectionOf(floor), file)).changes);
      } catch (error) {
        if (!error.problems) throw error;
        problems = error.problems;
        break;
      }
    }
    if (wanted.length && !problems) return;
    const contents = await ask("inventory", upload(file));
    const earlier = project && floorsOf().find((floor) => hasPlan(floor) && isNamed(floor, file));
    const planless = project ? floorNames().filter((other) => !hasPlan(floorsOf()[floorPlace(other)])) : [];
    const likely = planless.find((other) => other === store.place.floor) ?? planless[0] ?? stem(file);
    showChoices(project, open ?? (nameOf(earlier?.id) || likely), file, contents, problems);
  });

export const chooseDrawing = (name) => chooseFile((file) => openDrawing(file, name));
