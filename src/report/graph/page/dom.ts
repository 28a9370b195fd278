type Attributes = Record<string, string | number | undefined>;
type Child = Node | string | false | undefined;

// Strings are appended as text nodes, so a file name can never become markup.
function fill<Made extends Element>(element: Made, attributes: Attributes, children: Child[]): Made {
  for (const [name, value] of Object.entries(attributes)) {
    if (value !== undefined) element.setAttribute(name, String(value));
  }
  element.append(...children.filter((child) => child !== false && child !== undefined));
  return element;
}

export function html(tag: string, attributes: Attributes = {}, ...children: Child[]): HTMLElement {
  return fill(document.createElement(tag), attributes, children);
}

export function svg(tag: string, attributes: Attributes = {}, ...children: Child[]): SVGElement {
  return fill(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);
}

export function button(
  text: string,
  action: () => void,
  attributes: Attributes = { class: "link" },
): HTMLElement {
  const element = html("button", attributes, text);
  element.addEventListener("click", action);
  return element;
}

export const byId = (id: string): HTMLElement => document.getElementById(id)!;
