from dataclasses import dataclass

from .wordCount import count_words


@dataclass
class Note:
    text: str

    @property
    def words(self) -> int:
        return count_words(self.text)
