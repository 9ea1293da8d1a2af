// What becomes of the files that are chosen or dropped.

import { get, listOf } from "../base/paths.js";
import { ask, request, upload } from "../base/server.js";
import { blankProject, change, fileName, openProject, store } from "../project/store.js";
import { attempt } from "../ui/dialog.js";
import { save } from "../ui/files.js";
import { isDrawing, openDrawing } from "./drawing.js";
import { isLogo, takeLogo } from "./logo.js";
import { readProject } from "./mapping.js";
import { joinReactions } from "./reactions.js";
import { isRecord, showRecord } from "./records.js";
import { offerRevision } from "./revision.js";

const isText = (file) => /\.(ya?ml|json)$/i.test(file.name);
const firstPlace = ({ foreign }) => (foreign ? { screen: "questions", ifNeeded: true } : { screen: "list" });

/** Returns the item of the review's `sources` that has the file's name. */
function sourceNamed(file) {
  const items = listOf(store.project && store.document.sources).map((item) => (typeof item === "string" ? { file: item } : item));
  return items.find((item) => fileName(item?.file) === file.name);
}

/** Resolves to whether the file was taken, into the open project or as a new one. A list of loads waits for the others, unless the review lacks it. */
async function openTable(file, postpone) {
  const isOnStart = store.place.screen === "start";
  const named = sourceNamed(file);
  if (named?.holds) return joinReactions(file, !named.data);
  const mayRevise = store.project && !(isOnStart && isText(file));
  const read = await readProject(file, (mayRevise && store.document.mapping) || {});
  if (!read) return false;
  const isAwaited = named && !named.data && !named.document;
  if (read.is_list_of_loads && postpone && !isAwaited) return postpone();
  if (mayRevise && !get(read.project.document, ["sources"]) === !read.foreign) {
    const { mapping } = read;
    const document = Object.keys(mapping).length ? { ...store.document, mapping } : store.document;
    const offer = await ask("revise", upload(file, { ...store.project, document }));
    if (isAwaited || (read.is_list_of_loads && !isOnStart && !offer.replaces)) return !change({ document: offer.document });
    const choice = (offer.is_related || !isOnStart) && (await offerRevision(offer, file.name, firstPlace({ foreign: true }), true));
    if (choice !== false && choice !== "apart") return choice === "taken";
  }
  await openProject(read.project, firstPlace(read));
  return true;
}

async function openFile(file, postpone) {
  if (isDrawing(file)) return openDrawing(file);
  if (isLogo(file)) return takeLogo(file);
  return (await isRecord(file)) ? showRecord(file) : attempt("not_opened", () => openTable(file, postpone));
}

/** A project comes before the schedules that it names, those before the drawings, and a list of loads last. */
export async function openFiles(...files) {
  const rank = (file) => (isText(file) ? 0 : isDrawing(file) ? 2 : 1);
  const last = [];
  for (const file of files.toSorted((a, b) => rank(a) - rank(b))) if (!(await openFile(file, () => last.push(file)))) return;
  for (const file of last) if (!(await openFile(file))) return;
}

export const openExample = (kind) =>
  attempt("not_opened", async () => {
    const read = await ask(`example/${kind}`);
    await openProject(read.project, firstPlace(read));
  });

export const openBlank = () =>
  openProject(blankProject("project.yaml", [{ id: "P1" }]), { screen: "position", floor: "", id: "P1" });

export const saveTemplate = () => attempt("not_made", async () => save(await (await request("template")).blob(), "stanzcheck.xlsx"));
