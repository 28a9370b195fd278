export function saveDraft(text: string): void {
  localStorage.setItem("draft", text);
}
