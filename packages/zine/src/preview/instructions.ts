import type { Format, Imposition } from "../imposition/types";
import type { Plan } from "../print-plan";
import { html, svg } from "./dom";

/** Words, and a drawing 64 by 44 as SVG paths: paper, creases, cuts and arrows. */
interface Step {
  text: string;
  paper: string;
  fold?: string;
  cut?: string;
  arrow?: string;
}

const SHEET = "M6 5h52v34H6z";
const BOOK = "M22 9l20-4v30l-20 4zM42 7l4 1v29l-24 2";
const ZIGZAG = "M6 12l13-5v26L6 38zM19 7l13 5v26l-13-5zM32 12l13-5v26l-13 5zM45 7l13 5v26l-13-5z";

const PRINT = {
  paper: "M20 4h24v12H20zM12 16h40v16H12zM20 26h24v14H20z",
  arrow: "M25 31h14M25 35h9",
};

const TRIM: Step = {
  text: "Trim the border off, along the edge that the crop marks point to.",
  paper: SHEET,
  cut: "M13 2v40M51 2v40M3 11h58M3 33h58",
};

const TAPE: Step = {
  text: "Cut off any empty end. Lay the sheets end to end in page order, and tape them on the back.",
  paper: "M3 12h28v20H3zM33 12h28v20H33z",
  arrow: "M27 16h10v12H27z",
};

const STEPS: Record<Format, Step[]> = {
  mini: [
    {
      text: "Fold in half the long way, and open. Fold in half the short way twice, and open: eight panels.",
      paper: SHEET,
      fold: "M6 22h52M19 5v34M32 5v34M45 5v34",
    },
    {
      text: "Fold in half the short way. From the folded edge, cut along the middle crease, halfway across.",
      paper: "M19 5h26v34H19z",
      fold: "M32 5v34M32 22h13",
      cut: "M17 22h15",
    },
    {
      text: "Open, and fold the long way with the pictures outside. Push the ends together so that the slit opens.",
      paper:
        "M22 14l10-7 10 7v16H22zM10 14h12v16H10zM42 14h12v16H42zM22 14l10 7v16l-10-7zM32 21l10-7v16l-10 7z",
      arrow: "M1 22h7l-3-3m3 3-3 3M63 22h-7l3-3m-3 3 3 3",
    },
    {
      text: "Keep pushing until it makes a cross. Fold the leaves round so that the cover is in front.",
      paper: BOOK,
      arrow: "M54 30q7-9-2-15l1 5m-1-5h5",
    },
  ],
  mini16: [
    {
      text: "Fold in half twice one way, and open. Do the same the other way: sixteen panels.",
      paper: "M18 2h28v40H18z",
      fold: "M18 12h28M18 22h28M18 32h28M25 2v40M32 2v40M39 2v40",
    },
    {
      text: "Make the three cuts shown on the sheet. Each stops one panel short, leaving one winding strip.",
      paper: "M18 2h28v40H18z",
      fold: "M25 2v40M32 2v40M39 2v40",
      cut: "M16 12h23M25 22h23M16 32h23",
    },
    {
      text: "From the cover on, fold the strip back and forth: 2 behind 1, 3 facing 2, 4 behind 3, and so on.",
      paper: ZIGZAG,
    },
    {
      text: "Wrap page 16 round the spine to the back. Glue between the blank sides makes it firm.",
      paper: BOOK,
      arrow: "M16 14q-9 8 0 16l-1-5m1 5h-5",
    },
  ],
  accordion: [
    {
      text: "Fold the strip back and forth between the pages: 2 behind 1, 3 facing 2, and so on.",
      paper: ZIGZAG,
    },
    {
      text: "Press it flat with the cover on top. Read it as a book, or pull it out and stand it up.",
      paper: BOOK,
    },
  ],
  saddle: [
    {
      text: "Stack the sheets in order, with the covers face down at the bottom and the middle pages on top.",
      paper: "M14 18h44l-8 20H6zM14 13h44l-8 20H6zM14 8h44l-8 20H6z",
      fold: "M36 8l-8 20",
    },
    {
      text: "Fold the stack in half. Staple or sew through the fold, and trim the open edge if you like.",
      paper: "M8 8l24 4v27L8 35zM32 12l24-4v27l-24 4z",
      arrow: "M32 16v6M32 29v6",
    },
  ],
};

function signatureSteps(sheets: number): Step[] {
  const [stack, fold] = STEPS.saddle;
  return [
    {
      ...stack,
      text: `Take the sheets in order, ${sheets} at a time, and stack each lot with its first sheet at the bottom.`,
    },
    {
      ...fold,
      text: "Fold each stack in half. Pile them in page order, and sew or glue them together at the spine.",
    },
  ];
}

function stepsOf({ format, sides }: Imposition, { layout, print, isDuplex }: Plan): Step[] {
  const flip = isDuplex
    ? ` Print on both sides, flipping on the ${print.duplex.replace("-", " ")}.`
    : "";
  const needsTape = format === "accordion" && sides.length > 1;
  return [
    { ...PRINT, text: `Print the PDF at actual size (100%), not “fit to page”.${flip}` },
    ...(layout.trim.x > 0 ? [TRIM] : []),
    ...(needsTape ? [TAPE] : []),
    ...(sides.at(-1).signature
      ? signatureSteps(sides.filter(({ signature }) => signature === 0).length / 2)
      : STEPS[format]),
  ];
}

/** How to get from the PDF to the zine. */
export function instructionsOf(imposition: Imposition, plan: Plan): HTMLElement {
  const items = stepsOf(imposition, plan).map(({ text, ...drawing }) => {
    // Each closed shape is a path of its own, so that it hides those behind it.
    const paths = Object.entries<string>(drawing).flatMap(([kind, outline]) =>
      outline.split(/(?=M)/).map((d) => svg("path", { class: `zine-${kind}-line`, d })),
    );
    const picture = svg("svg", { viewBox: "0 0 64 44", "aria-hidden": "true" }, ...paths);
    return html("li", {}, picture, html("span", {}, text));
  });
  return html("ol", { class: "zine-steps" }, ...items);
}
