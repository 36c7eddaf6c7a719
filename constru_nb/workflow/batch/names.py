"""A folder name for each case, valid and distinct on Windows, macOS and Linux."""

import re
import unicodedata

_FORBIDDEN = re.compile(r'[<>:"/\\|?*]')
_DEVICE = re.compile(r"^(con|prn|aux|nul|conin\$|conout\$|(com|lpt)[\d¹²³]) *(?=\.|$)", re.IGNORECASE)
_LONGEST = 60  # in bytes


class FolderNames:
    def __init__(self) -> None:
        self._repeats: dict[str, int] = {}

    def take(self, wanted: str) -> str:
        printable = "".join(c if c.isprintable() else " " for c in unicodedata.normalize("NFC", wanted))
        short = _FORBIDDEN.sub("_", printable).strip(" .").encode()[:_LONGEST].decode(errors="ignore")
        name = stem = _DEVICE.sub(r"_\g<0>", short.rstrip(" .")) or "caso"
        while name.casefold() in self._repeats:
            self._repeats[stem.casefold()] += 1
            name = f"{stem} ({self._repeats[stem.casefold()]})"
        self._repeats[name.casefold()] = 1
        return name
