// A revised schedule for the open project: the dialog that says what would be kept, dropped and new.

import { carriedOver } from "./carry.js";
import { button, h } from "./dom.js";
import { change, openProject, store } from "./store.js";
import { dialog, known, t } from "./words.js";

/** A saved project does not tell the schedule's values from the answers, so all of its positions' count as the file's. */
function oldDocument({ read, document }, next) {
  if (read && (read.isSchedule || !next.read.isSchedule)) return read.document;
  return { positions: (read?.document ?? document).positions };
}

function titleOf({ key: [name, inner] = [], text }) {
  const fact = (symbol) => known.facts.get(symbol)?.title ?? symbol;
  if (name === "waive") return t("revise.waiver", { title: known.rules.get(inner)?.title ?? inner });
  return text ?? (inner ? t("mapping.claimed", { title: fact(inner) }) : fact(name));
}

/** One line for all the places that have the same entries. */
function entries(found) {
  const places = [...Map.groupBy(found, ({ where }) => where || t("revise.defaults"))];
  const lines = Map.groupBy(places, ([, own]) => [...new Set(own.map(titleOf))].join("; "));
  return [...lines].map(([titles, all]) => h("li", null, h("b", null, all.map(([where]) => where).join(", ")), t("colon"), titles));
}

/** The notes of the new file, and those that a drawing or a table of reactions has added since the old. */
function notesOf(project, next) {
  const own = new Set([...(project.read?.notes ?? []), ...next.notices]);
  const wordings = (project.wordings ?? []).filter((texts) => !Object.values(texts).some((text) => own.has(text)));
  for (const texts of project.wordings ?? [])
    if (!wordings.includes(texts)) for (const text of Object.values(texts)) own.add(text);
  return {
    notices: [...next.notices, ...project.notices.filter((text) => !own.has(text))],
    wordings: [...(next.wordings ?? []), ...wordings],
  };
}

/** Resolves to whether the file was taken, into this project or as a new one. */
export function offerRevision({ project: next, place }) {
  const { project } = store;
  const { document, ...told } = carriedOver(oldDocument(project, next), project.document, next.document);
  let taken = false;

  function revise() {
    taken = true;
    change({ ...next, ...notesOf(project, next), document }, { place });
    node.close();
  }

  async function openApart() {
    taken = true;
    await openProject(next, place);
    node.close();
  }

  const part = (key, content) => told[key].length > 0 && h(`section.${key}`, null, h("h3", null, t(`revise.${key}`)), content);
  const node = dialog(
    "revising",
    t("revise.title", { file: next.file }),
    h("p.muted", null, t("revise.help")),
    ["changed", "added", "gone"].map((key) => part(key, h("p", null, told[key].join(", ")))),
    ["dropped", "kept"].map((key) => part(key, h("ul", null, entries(told[key])))),
    h("div.options.closing", null, button(t("revise.apart"), openApart), button(t("revise.accept"), revise, { kind: "primary" })),
  );
  return new Promise((resolve) => node.addEventListener("close", () => resolve(taken)));
}
