// @bundles zine
// Eight pages on one sheet. Open "Print & fold" on the page to make it.
window.zine = { title: "My zine", author: "Me" };

function setup() {}

function draw() {
  const pages = [cover, one, two, three, back];
  const words = ["My zine", "One", "Two", "Three", "The end"];
  pages.forEach((page, index) => {
    page.background(index % 2 ? "#fbf1dd" : "#ffd36b");
    page.noStroke();
    page.fill("#f2664b");
    page.circle(page.width / 2, 720, 300 + 60 * index);
    page.textSet("Georgia", 120, CENTER, 130, "#17203f");
    page.text(words[index], page.width / 2, 260);
  });
}
