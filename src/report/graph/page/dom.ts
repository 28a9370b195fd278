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

/** Cuts a path to `most` letters: first by its leading folders, then in the middle of its name. */
export function shortened(path: string, most: number): string {
  if (path.length <= most) return path;
  const rest = /\/(.+)/s.exec(path.replace(/^…\//, ""))?.[1];
  if (rest !== undefined && rest !== "*") return shortened(`…/${rest}`, most);
  const name = path.replace(/^…\//, "");
  const head = Math.floor(most / 2);
  return name.length > most ? `${name.slice(0, head)}…${name.slice(head + 1 - Math.floor(most))}` : name;
}

/** A message, with its names in backticks set as code. */
export function withCode(message: string): (Node | string)[] {
  return message.split(/`([^`]+)`/).map((part, index) => (index % 2 === 1 ? html("code", {}, part) : part));
}

export function onKeys(element: Element, handlers: Record<string, () => unknown>): void {
  element.addEventListener("keydown", (event) => {
    const { key, ctrlKey, metaKey, altKey } = event as KeyboardEvent;
    if (!Object.hasOwn(handlers, key) || ctrlKey || metaKey || altKey) return;
    event.preventDefault();
    event.stopPropagation();
    handlers[key]!();
  });
}
