from fastapi import FastAPI

from notes.routes import notes

app = FastAPI()
app.include_router(notes.router)
