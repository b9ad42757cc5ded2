import { useHarness } from "@p5-atelier/tooling/testing";
import { describe, expect, it } from "vitest";

const harness = useHarness();

async function resultOf(p5, sketch) {
  const { page, problems } = await harness.open({ p5, bundles: ["framebuffer"], sketch });
  await expect
    .poll(async () => problems.length > 0 || page.evaluate("'result' in window"), {
      timeout: 30_000,
    })
    .toBe(true);
  expect(problems).toEqual([]);
  return page.evaluate("result");
}

describe.each([1, 2])("on p5 %i", (p5) => {
  it.each([
    ["leaves a transform behind", "scene(); picker.draw(scene);"],
    ["is wrapped in push and pop", "push(); scene(); pop(); picker.draw(scene);"],
    ["is picked first", "picker.draw(scene); scene();"],
  ])("the picker agrees with the picture when a scene %s", async (_, drawing) => {
    const { mismatches, counts } = await resultOf(
      p5,
      `let picker, mismatches = 0, counts = { red: 0, blue: 0 };
       function setup() { createCanvas(120, 120, WEBGL); picker = createPicker(); noStroke(); }
       function scene() {
         translate(25, 0); rotateZ(frameCount);
         push(); picker.tag("red"); fill("red"); box(24); pop();
         translate(0, 30); picker.tag("blue"); fill("blue"); box(24);
       }
       function draw() {
         background(0); translate(-30, 5 * frameCount); scale(1.1);
         ${drawing}
         for (let y = 4; y < 120; y += 12) for (let x = 4; x < 120; x += 12) {
           const seen = { "255,0,0,255": "red", "0,0,255,255": "blue", "0,0,0,255": "none" }[get(x, y)];
           if (seen && seen !== (picker.pick(x, y) ?? "none")) mismatches++;
           if (seen in counts) counts[seen]++;
         }
         if (frameCount === 3) { noLoop(); window.result = { mismatches, counts }; }
       }`,
    );
    expect([mismatches, Math.min(counts.red, counts.blue) > 8]).toEqual([0, true]);
  });

  it("a lit material of p5's can write a second attachment", async () => {
    const [lit, plain, normal] = await resultOf(
      p5,
      `function setup() {
         createCanvas(60, 60, WEBGL);
         const buffer = createMultiBuffer({ attachments: 2 });
         const material = baseMaterialShader().modify({
           fragmentDeclarations: "layout(location = 1) out vec4 normals;",
           "Inputs getPixelInputs": "(Inputs inputs) { normals = vec4(inputs.normal * 0.5 + 0.5, 1.0); return inputs; }",
         });
         const scene = () => { noStroke(); directionalLight(200, 100, 0, 0, 0, -1); fill(255); plane(40); };
         buffer.draw(() => { shader(material); scene(); });
         scene();
         const middle = { x: 30, y: 30, width: 1, height: 1 };
         window.result = [buffer.readPixels(0, middle), get(30, 30), buffer.readPixels(1, middle)].map((levels) => [...levels]);
       }`,
    );
    expect(lit).toEqual(plain);
    expect(normal).toEqual([128, 128, 255, 255].map((level) => expect.closeTo(level, -0.5)));
  });
});
