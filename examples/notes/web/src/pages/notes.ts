import { fetchNotes } from "../api/notes";

export async function showNotes(page: HTMLElement): Promise<void> {
  const notes = await fetchNotes();
  page.textContent = notes.map(({ text }) => text).join("\n");
}
