from notes.domain.note import Note
from notes.routes.ids import new_id

NOTES: dict[str, Note] = {}


def add(text: str) -> str:
    key = new_id()
    NOTES[key] = Note(text)
    return key
