// Choosing, dropping and saving files.

const element = (tag, properties) => Object.assign(document.createElement(tag), properties);

export function chooseFile(use, multiple = false) {
  const onchange = ({ target }) => target.files[0] && use(...target.files);
  // Outside the page, the browser may discard the input while its dialog is open.
  document.querySelector(".chooser")?.remove();
  document.body.appendChild(element("input", { className: "chooser", type: "file", hidden: true, multiple, onchange })).click();
}

export function save(blob, name) {
  const href = URL.createObjectURL(blob);
  element("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** Hands the files that are dropped anywhere on the page to `use`. */
export function acceptDrops(use) {
  const hasFiles = (event) => event.dataTransfer.types.includes("Files");
  addEventListener("dragover", (event) => {
    if (!hasFiles(event)) return;
    event.preventDefault();
    document.body.classList.add("dropping");
  });
  addEventListener("dragleave", () => document.body.classList.remove("dropping"));
  addEventListener("drop", (event) => {
    if (!hasFiles(event)) return;
    event.preventDefault();
    document.body.classList.remove("dropping");
    if (event.dataTransfer.files.length) use(...event.dataTransfer.files);
  });
}
