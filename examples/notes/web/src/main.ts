import { showNotes } from "./pages/notes";

await showNotes(document.body);
