import type { DrawingTarget } from "@p5-atelier/core";

/** Text, or anything that p5's `image()` takes. Null, such as a `selfie` that is off, is skipped. */
export type Item = string | number | DrawingTarget | null;

/** A grey, a CSS colour, a p5.Color, or the channels of a colour. */
export type ColorArguments = [color: number | string | object, ...channels: number[]];

/** p5.zine's drawing helpers. The layouts take text that is not in a list letter by letter. */
export interface PageMethods {
  /**
   * Colours a whole page or spread. It is the same as `background`.
   *
   * @usage page.Background(color)
   * @param color A name, a hex code, a p5 colour, or red, green and blue.
   * @group Drawing on pages
   * @example
   * ```js
   * // Scroll down to pages 2 and 3.
   * window.zine = { title: "My zine" };
   *
   * function setup() {}
   *
   * function draw() {
   *   cover.Background("gold");
   * }
   * ```
   */
  Background(...color: ColorArguments): void;
  /**
   * Colours the left page of a spread.
   *
   * @usage page.leftBackground(color)
   * @param color A name, a hex code, a p5 colour, or red, green and blue.
   * @group Drawing on pages
   * @example
   * ```js
   * window.zine = { title: "My zine" };
   *
   * function setup() {}
   *
   * function draw() {
   *   one.leftBackground("tomato");
   * }
   * ```
   */
  leftBackground(...color: ColorArguments): void;
  /**
   * Colours the right page of a spread.
   *
   * @usage page.rightBackground(color)
   * @param color A name, a hex code, a p5 colour, or red, green and blue.
   * @group Drawing on pages
   * @example
   * ```js
   * // Scroll down to pages 2 and 3.
   * window.zine = { title: "My zine" };
   *
   * function setup() {}
   *
   * function draw() {
   *   one.rightBackground("navy");
   * }
   * ```
   */
  rightBackground(...color: ColorArguments): void;
  /**
   * Fills a page with text or an image.
   *
   * @param item Text, or an image.
   * @group Drawing on pages
   * @example
   * ```js
   * // Scroll down to pages 2 and 3.
   * window.zine = { title: "My zine" };
   * let photo;
   *
   * async function setup() {
   *   photo = await loadImage("poppies.jpg");
   * }
   *
   * function draw() {
   *   cover.fullPage(photo);
   * }
   * ```
   */
  fullPage(item: Item): void;
  /**
   * Puts text or an image on the left page of a spread.
   *
   * @param item Text, or an image.
   * @param offsetX With `offsetY`, moves it. Default 0.
   * @group Drawing on pages
   * @example
   * ```js
   * window.zine = { title: "My zine" };
   *
   * function setup() {}
   *
   * function draw() {
   *   one.background("ivory");
   *   one.textSet("Georgia", 130);
   *   one.leftPage("It began on the left", 40, 40);
   * }
   * ```
   */
  leftPage(item: Item, offsetX?: number, offsetY?: number): void;
  /**
   * Puts text or an image on the right page of a spread.
   *
   * @param item Text, or an image.
   * @param offsetX With `offsetY`, moves it. Default 0.
   * @group Drawing on pages
   * @example
   * ```js
   * // Scroll down to pages 2 and 3.
   * window.zine = { title: "My zine" };
   *
   * function setup() {}
   *
   * function draw() {
   *   one.background("ivory");
   *   one.textSet("Georgia", 130);
   *   one.rightPage("It ended on the right", 40, 40);
   * }
   * ```
   */
  rightPage(item: Item, offsetX?: number, offsetY?: number): void;
  /**
   * Sets the font, size, alignment, line spacing and colour of a page's text, all at once.
   *
   * @param font A font's name, or one from `loadFont`.
   * @param size Default 20.
   * @param align `LEFT`, the default, `CENTER` or `RIGHT`.
   * @param leading From one line to the next. By default the same as the size.
   * @param color A name, a hex code, a p5 colour, or red, green and blue.
   * @group Drawing on pages
   * @example
   * ```js
   * // Scroll down to pages 2 and 3.
   * window.zine = { title: "My zine" };
   *
   * function setup() {}
   *
   * function draw() {
   *   cover.background("gold");
   *   cover.textSet("Georgia", 170, CENTER, 190, "navy");
   *   cover.text("Small\nhours", 400, 300);
   * }
   * ```
   */
  textSet(
    font?: string | object,
    size?: number,
    align?: string,
    leading?: number,
    color?: number | string | object,
  ): void;
  /**
   * Sets text in a box. What does not fit runs on into more columns.
   *
   * @param text The words.
   * @param x With `y`, the top left corner. Default 0.
   * @param width With `height`, the size of one column.
   * @param gap Between columns. Default 50.
   * @param showBox `true` outlines the columns.
   * @group Drawing on pages
   * @example
   * ```js
   * window.zine = { title: "My zine" };
   *
   * function setup() {}
   *
   * function draw() {
   *   one.background("ivory");
   *   one.textSet("Georgia", 56);
   *   one.textBox(
   *     "The tide came in, and went out. ".repeat(12),
   *     70,
   *     70,
   *     440,
   *     900,
   *     70,
   *   );
   * }
   * ```
   */
  textBox(
    text: string | number,
    x?: number,
    y?: number,
    width?: number,
    height?: number,
    gap?: number,
    showBox?: boolean,
  ): void;
  /**
   * Fills a page with the webcam's picture, mirrored. The browser asks first, and allows it only
   * once you have downloaded this example.
   *
   * @param red With `green` and `blue`, a tint, each from 0 to 255.
   * @group Drawing on pages
   * @example
   * ```js
   * // Scroll down to pages 2 and 3.
   * window.zine = { title: "My zine" };
   * let isOn = false;
   *
   * function setup() {}
   *
   * function draw() {
   *   cover.background("pink");
   *   if (isOn) cover.selfieBackground(255, 150, 200);
   * }
   *
   * function mousePressed() {
   *   isOn = true;
   * }
   * ```
   */
  selfieBackground(red?: number, green?: number, blue?: number): void;
  /**
   * Puts the webcam's picture, or a video, across the top of a page.
   *
   * @param feed A video or an image. By default the webcam.
   * @group Drawing on pages
   * @example
   * ```js
   * window.zine = { title: "My zine" };
   * let photo;
   *
   * async function setup() {
   *   photo = await loadImage("poppies.jpg");
   * }
   *
   * function draw() {
   *   one.background("ivory");
   *   one.rightCamera(photo);
   * }
   * ```
   */
  rightCamera(feed?: DrawingTarget): void;
  /**
   * Scatters words or images about the middle of a page.
   *
   * @param items A list of words or images. Text that is not in a list is laid out letter by
   *   letter.
   * @param size Of the text. Images are 20 times as high. Default 7.
   * @param spread How far they go. Default 5.
   * @param repeat How many times each item appears.
   * @param fun `true` varies the size of the text.
   * @group Drawing on pages
   * @example
   * ```js
   * window.zine = { title: "My zine" };
   *
   * function setup() {}
   *
   * function draw() {
   *   cover.background("gold");
   *   cover.textSet("Georgia", 90);
   *   cover.randomLayout(["sun", "salt", "sand"], 90, 5, 8);
   * }
   * ```
   */
  randomLayout(
    items?: Item | Item[],
    size?: number,
    spread?: number,
    repeat?: number,
    fun?: boolean,
  ): void;
  /**
   * Lays out words or images in rows.
   *
   * @param items A list of words or images. Text that is not in a list is laid out letter by
   *   letter.
   * @param size They are 25 times this far apart. Default 7.
   * @param columns Default 5.
   * @param repeat How many times each item appears.
   * @param fun `true` disturbs the rows.
   * @group Drawing on pages
   * @example
   * ```js
   * window.zine = { title: "My zine" };
   *
   * function setup() {}
   *
   * function draw() {
   *   cover.background("pink");
   *   cover.textSet("Georgia", 120);
   *   cover.gridLayout("zine", 7, 5);
   * }
   * ```
   */
  gridLayout(
    items?: Item | Item[],
    size?: number,
    columns?: number,
    repeat?: number,
    fun?: boolean,
  ): void;
  /**
   * Scatters waves of copies of words or images.
   *
   * @param items A list of words or images. Text that is not in a list is laid out letter by
   *   letter.
   * @param size Of the text. Images are 20 times as high. Default 7.
   * @param mostCopies In one wave. Default 5.
   * @param repeat How many times each item appears.
   * @param fun `true` makes the waves wilder.
   * @group Drawing on pages
   * @example
   * ```js
   * window.zine = { title: "My zine" };
   * let photo;
   *
   * async function setup() {
   *   photo = await loadImage("poppies.jpg");
   * }
   *
   * function draw() {
   *   cover.background("navy");
   *   cover.glitchLayout([photo], 7, 5, 12);
   * }
   * ```
   */
  glitchLayout(
    items?: Item | Item[],
    size?: number,
    mostCopies?: number,
    repeat?: number,
    fun?: boolean,
  ): void;
}
