// Returns what would keep someone from using this page: one line for each flaw.
const flaws = [];
const channels = (colour) => colour.match(/[\d.]+/g).map(Number);
const luminance = (colour) => {
  const [r, g, b] = channels(colour).map((c) => (c /= 255) <= 0.04045 ? c / 12.92 : ((c + 0.055) / 1.055) ** 2.4);
  return 0.2126 * r + 0.7152 * g + 0.0722 * b;
};
const ground = (element) => {
  const colour = getComputedStyle(element).backgroundColor;
  return channels(colour)[3] === 0 ? ground(element.parentElement) : colour;
};

for (const control of document.querySelectorAll("input:not([type=hidden]), select, textarea")) {
  if (!control.labels.length) flaws.push(`No label: ${control.outerHTML}`);
}
for (const element of document.querySelectorAll("body *:not(svg *, option)")) {
  if (element.checkVisibility() && [...element.childNodes].some((node) => node.nodeType === 3 && node.data.trim())) {
    const [dark, light] = [luminance(getComputedStyle(element).color), luminance(ground(element))].sort();
    if ((light + 0.05) / (dark + 0.05) < 4.5) flaws.push(`Low contrast: ${element.outerHTML}`);
  }
}
if (document.documentElement.scrollWidth > innerWidth) flaws.push("Wider than the screen");
if (document.querySelectorAll("h1").length !== 1) flaws.push("Not exactly one h1");
if (document.querySelector("img[src=x], main script") || window.injected) flaws.push("A user's markup became elements");
return flaws;
