// The text of the graph, with line numbers and the place of a fault.

import { element } from "./shared.js";

/** @import { Fault } from "./shared.js" */

/** In bytes. A text field holds up the page with much more, so a larger graph stays in its file. */
const LARGEST_EDITED = 200_000;

export class Editor {
  #source = element("source", HTMLTextAreaElement);
  #numbers = element("numbers", HTMLPreElement);
  #error = element("error", HTMLDivElement);
  /** @type {number | undefined} */
  #faultyLine;
  #onChange;
  /** Bytes, not text: the library tells their encoding. @type {Blob} */
  content = new Blob([this.#source.value]);
  /** Without an extension. */
  name = "graph";

  /** @param {(isTyped: boolean) => void} onChange */
  constructor(onChange) {
    this.#onChange = onChange;
    this.#source.addEventListener("input", () => {
      this.content = new Blob([this.#source.value]);
      this.#source.placeholder = "";
      this.#number();
      onChange(true);
    });
    this.#source.addEventListener("paste", (event) => {
      const text = event.clipboardData?.getData("text") ?? "";
      if (text.length <= LARGEST_EDITED) return;
      event.preventDefault();
      const { value, selectionStart, selectionEnd } = this.#source;
      this.open(new File([value.slice(0, selectionStart), text, value.slice(selectionEnd)], "pasted"));
    });
    this.#source.addEventListener("scroll", () => (this.#numbers.scrollTop = this.#source.scrollTop));
    this.#error.addEventListener("click", () => this.#selectFaultyLine());
    this.#number();
  }

  /** @param {File} file */
  async open(file) {
    const isSmall = file.size <= LARGEST_EDITED;
    const text = isSmall ? await file.text() : "";
    const isEditable = isSmall && !text.includes("\ufffd") && !text.includes("\0");
    this.#source.value = isEditable ? text : "";
    const reason = isSmall ? "is not UTF-8" : "is too large";
    this.#source.placeholder = isEditable ? "" : `"${file.name}" is drawn as it is: it ${reason} to edit here. Type to start anew.`;
    this.content = file;
    this.name = file.name.replace(/\.[^.]*$/, "");
    this.#number();
    this.#onChange(false);
  }

  /** @param {Fault} [fault] None clears it. */
  showFault(fault) {
    this.#faultyLine = fault?.line;
    this.#error.hidden = !fault;
    this.#error.replaceChildren(fault?.message ?? "");
    if (fault?.excerpt) this.#error.append(Object.assign(document.createElement("pre"), { textContent: fault.excerpt }));
    this.#number();
  }

  #number() {
    const numbers = this.#source.value.split("\n").map((_, index) => `${index + 1}\n`);
    const at = (this.#faultyLine ?? Infinity) - 1;
    const mark = Object.assign(document.createElement("mark"), { textContent: numbers[at] ?? "" });
    this.#numbers.replaceChildren(numbers.slice(0, at).join(""), mark, numbers.slice(at + 1).join(""));
    this.#numbers.scrollTop = this.#source.scrollTop;
  }

  #selectFaultyLine() {
    const lines = this.#source.value.split("\n");
    const at = (this.#faultyLine ?? Infinity) - 1;
    if (at >= lines.length) return;
    const start = lines.slice(0, at).reduce((length, line) => length + line.length + 1, 0);
    this.#source.focus();
    this.#source.setSelectionRange(start, start + lines[at].length);
    this.#source.scrollTop = (at / lines.length) * this.#source.scrollHeight - this.#source.clientHeight / 2;
  }
}
