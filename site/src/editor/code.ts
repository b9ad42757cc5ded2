import { indentWithTab } from "@codemirror/commands";
import { javascript } from "@codemirror/lang-javascript";
import { HighlightStyle, syntaxHighlighting } from "@codemirror/language";
import { Prec, StateEffect, StateField } from "@codemirror/state";
import { Decoration, EditorView, keymap, type DecorationSet } from "@codemirror/view";
import { tags } from "@lezer/highlight";
import { basicSetup } from "codemirror";

/** The colours are in editor.css, where they follow the theme. */
const highlighting = HighlightStyle.define([
  { tag: tags.comment, color: "var(--code-comment)" },
  { tag: tags.keyword, color: "var(--code-keyword)" },
  { tag: [tags.string, tags.regexp], color: "var(--code-string)" },
  { tag: [tags.number, tags.bool, tags.null], color: "var(--code-number)" },
  {
    tag: [tags.function(tags.variableName), tags.function(tags.propertyName)],
    color: "var(--code-call)",
  },
]);

const markFault = StateEffect.define<number | null>();
const FAULT = Decoration.line({ class: "cm-fault" });
const faults = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update(marks, { changes, effects }) {
    const position = effects.find((effect) => effect.is(markFault))?.value;
    if (position === undefined) return marks.map(changes);
    return position === null ? Decoration.none : Decoration.set(FAULT.range(position));
  },
  provide: (field) => EditorView.decorations.from(field),
});

interface CodeOptions {
  parent: HTMLElement;
  text: string;
  label: string;
  /** The id of the element that explains the keys. */
  hintId: string;
  run(): void;
  changed(): void;
}

/** The CodeMirror editor. Lines are counted from 1. */
export class CodeEditor {
  private readonly view: EditorView;

  constructor(options: CodeOptions) {
    const run = (): boolean => {
      options.run();
      return true;
    };
    this.view = new EditorView({
      parent: options.parent,
      doc: options.text,
      extensions: [
        basicSetup,
        javascript(),
        syntaxHighlighting(highlighting),
        faults,
        Prec.high(keymap.of([{ key: "Mod-Enter", run }, indentWithTab])),
        EditorView.lineWrapping,
        EditorView.contentAttributes.of({
          "aria-label": options.label,
          "aria-describedby": options.hintId,
          tabindex: "0",
        }),
        EditorView.updateListener.of(({ docChanged }) => docChanged && options.changed()),
      ],
    });
  }

  get text(): string {
    return this.view.state.doc.toString();
  }

  /** Replaces everything, as one step that can be undone. */
  set text(insert: string) {
    this.view.dispatch({ changes: { from: 0, to: this.view.state.doc.length, insert } });
  }

  /** Tints the line of an error, or no line. */
  markLine(line?: number): void {
    this.view.dispatch({ effects: markFault.of(line ? this.startOf(line) : null) });
  }

  goToLine(line: number): void {
    this.view.dispatch({ selection: { anchor: this.startOf(line) }, scrollIntoView: true });
    this.view.focus();
  }

  private startOf(line: number): number {
    const { doc } = this.view.state;
    return doc.line(Math.max(1, Math.min(line, doc.lines))).from;
  }
}
