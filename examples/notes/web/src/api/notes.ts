export async function fetchNotes(): Promise<{ text: string }[]> {
  const response = await fetch("/notes");
  return response.json();
}
