from fastapi import APIRouter

from notes.storage import memory

router = APIRouter()


@router.get("/notes")
def list_notes():
    return list(memory.NOTES.values())


@router.post("/notes")
def add_note(text: str):
    return memory.add(text)
